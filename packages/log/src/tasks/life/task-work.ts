import type { ReportedRow } from '@gaugekit/gauge/internal/channel'
import { meanCompleted } from '@gaugekit/gauge/internal/figures'
import type { Handle } from '../../work/counter'
import { Group } from '../../work/group'
import type { Measure } from '../../work/link'
import { ALMOST_DONE, type Count, type Outcome, type Work } from '../../work/work'
import type { Channel } from '../commands/channel'
import { type Abort, abortAfter, type Role } from '../contract/face'
import type { OutputLog } from '../output/output-log'
import { Cancellation } from './cancellation'
import type { History } from './ended-inside'
import { TaskNumbers } from './task-numbers'

/** Whoever keeps the time of tasks, and says what becomes of them. */
export interface Journal {
  nextId(): number
  began(task: TaskWork): void
  ended(task: TaskWork): void
}

/** A group that can also count by itself, and has a status, a signal and an end that stands. */
export class TaskWork extends Group {
  readonly id: number
  readonly role: Role
  name: string | undefined
  status: string | undefined
  readonly numbers = new TaskNumbers()
  /** With false, success leaves no line. */
  keep = true
  /** No callback will end it, so an abort stops it at once. */
  manual = false
  /** Skip the 50 ms delay: a blocking call inside this task would keep its row from ever being drawn. */
  showAtOnce = false
  /** Its members were given weights, so their sum says how far it has come. */
  weighted = false
  /** The error that it failed with, or the reason that it was skipped. */
  cause: unknown
  onAbort: ((reason: unknown) => void) | undefined

  /** What other programs have printed for it. */
  output: OutputLog | undefined

  // The journal writes these.
  startedAt: number | undefined
  took = 0
  hasFailure = false
  history: History<TaskWork> | undefined
  /** The numbers of the unnamed work that has ended inside it. */
  borrowed: Count | undefined
  /** What is left to say of its error, after the tasks inside it have said their part. */
  errorLines: string[] | undefined
  /** The end of its output, if it failed and that has not been shown yet. */
  lastOutput: { lines: string[]; earlier: number } | undefined
  /** The values other than objects that tasks inside it have failed with. */
  thrownInside: Set<unknown> | undefined

  readonly #journal: Journal
  #cancellation: Cancellation | undefined
  #channels: Set<Channel> | undefined
  #beforePoll: (() => void) | undefined

  constructor(owner: Work['owner'], name: string | undefined, role: Role, journal: Journal) {
    super(owner)
    this.id = journal.nextId()
    this.name = name
    this.role = role
    this.#journal = journal
  }

  /** It is undefined for the root. */
  get parent(): TaskWork | undefined {
    return this.link?.group as TaskWork | undefined
  }

  get abortedBy(): Abort | undefined {
    return this.#cancellation?.abortedBy
  }

  get cancellation(): Cancellation {
    this.#cancellation ??= new Cancellation()
    return this.#cancellation
  }

  /** The nearest of itself and its parents that has not ended. */
  get open(): TaskWork {
    return this.parent && (this.outcome || this.role === 'map') ? this.parent.open : this
  }

  unfinished(): TaskWork[] {
    this.fraction()
    return this.allTime.units === 0 ? [] : this.roster.unfinished().map(({ work }) => work as TaskWork)
  }

  advance(amount: unknown): void {
    if (this.outcome) return
    this.numbers.add(amount)
    this.progressed()
  }

  /** The program has assigned one of its fields. */
  touch(): void {
    if (!this.outcome) this.progressed()
  }

  share(): Handle {
    this.markStale()
    return this.numbers.share()
  }

  /** The rows of the gaugekit programs that it is running. */
  get reported(): ReportedRow[] {
    return [...(this.#channels ?? [])].flatMap(({ rows }) => rows)
  }

  /** How far those programs have come, if they say. */
  get reportedFraction(): number | undefined {
    if (!this.#channels) return undefined
    return meanCompleted(this.reported.filter(({ depth }) => depth === 0))
  }

  /** Follows a child process's channel, until the function that it returns is called. */
  follow(channel: Channel): () => void {
    this.#channels ??= new Set()
    this.#channels.add(channel)
    this.markStale()
    return () => {
      this.#channels?.delete(channel)
      this.markStale()
    }
  }

  abort(abort: Abort): void {
    if (this.abortedBy) return
    this.cancellation.abort(abort)
    this.onAbort?.(abort.reason)
    for (const member of this.unfinished()) member.abort(abort)
    if (this.manual) this.end('stopped')
  }

  override add(work: Work, weight: unknown): void {
    if (weight !== undefined) this.weighted = true
    super.add(work, weight)
  }

  override joined(): void {
    if (this.held && this.startedAt === undefined) this.#journal.began(this)
    const inherited = this.parent?.abortedBy
    if (inherited) this.abort(inherited)
  }

  override begin(): void {
    if (this.outcome) return
    this.held = true
    this.#journal.began(this)
    this.changed()
  }

  /** The first outcome stands. `escaped` says that it is how the callback turned out, and not the program's word. */
  override end(outcome: Outcome, cause?: unknown, escaped = false): void {
    if (this.outcome) return
    this.pollWorkers()
    const stopped = escaped && this.#wasCutShort(outcome, cause)
    if (!stopped) this.cause = cause
    super.end(stopped ? 'stopped' : outcome, cause, escaped)
  }

  override finish(): void {
    this.#cancellation?.release()
    // It holds a map's results, which the checklist must not keep alive.
    this.#beforePoll = undefined
    if (this.outcome === 'failed' || this.outcome === 'stopped') {
      this.abort(abortAfter(this.cause))
      for (const member of this.unfinished()) member.#giveUp()
    } else {
      // Work that outlives its parent goes on below the nearest task that still runs.
      for (const member of this.unfinished()) member.#moveTo(this.open)
    }
    this.onAbort = undefined
    this.held = false
    this.closed = true
    // The journal prints with a new frame, which must no longer have this row.
    this.markStale()
    this.#journal.ended(this)
    this.changed()
  }

  beforePoll(callback: () => void): void {
    this.#beforePoll = callback
    this.markStale()
  }

  override poll(): void {
    this.#beforePoll?.()
    this.pollWorkers()
    for (const channel of this.#channels ?? []) {
      channel.poll()
      this.markStale()
    }
    if (this.newest) super.poll()
  }

  pollWorkers(): void {
    if (!this.outcome && this.numbers.collect()) this.markStale()
  }

  override fraction(): number {
    const ofMembers = super.fraction()
    this.polled =
      !this.outcome &&
      (this.numbers.isShared ||
        this.#beforePoll !== undefined ||
        Boolean(this.#channels?.size) ||
        this.roster.polled.size > 0)
    if (!this.link) return ofMembers
    if (this.outcome) return 1
    const { done, total } = this.numbers
    return Math.min(total ? done / total : (this.reportedFraction ?? ofMembers), ALMOST_DONE)
  }

  override count(): Count | undefined {
    return this.numbers.count()
  }

  override measure(): Measure {
    const count = this.count()
    if (!count) return this.outcome === 'skipped' ? 'untold' : super.measure()
    if (count.unit !== 'bytes') return 'other'
    return this.outcome && this.outcome !== 'stopped' ? { ...count, total: count.done } : count
  }

  protected override get mostFinished(): number {
    return 0
  }

  #wasCutShort(outcome: Outcome, error: unknown): boolean {
    const cancellation = this.#cancellation
    if (!cancellation?.abortedBy) return false
    if (outcome === 'failed') return cancellation.explains(error)
    const { done = 0, total } = this.count() ?? {}
    return total ? done < total : cancellation.isKnownToTask
  }

  #giveUp(): void {
    if (this.startedAt === undefined) this.end('skipped', 'not run')
    else this.end('stopped')
  }

  #moveTo(parent: TaskWork): void {
    this.link = undefined
    parent.add(this, undefined)
  }
}
