import { meanCompleted } from '@gaugekit/gauge/internal/figures'
import { isProcessEnding } from '@gaugekit/gauge/internal/process'
import type { Handle } from '../../work/counter'
import { Group } from '../../work/group'
import type { Measure } from '../../work/link'
import { ALMOST_DONE, type Count, type Outcome, type Work } from '../../work/work'
import { abortAfter } from '../contract/aborts'
import type { Abort, Scheduler, TaskKind } from '../contract/face'
import { Cancellation } from './cancellation'
import type { FailedAttempt, Journal, Programs } from './collaborators'
import { EndedInside } from './ended-inside'
import type { Ending } from './ending'
import { isRoot, listedParentOf } from './listing'
import { makeEnding, tellParent } from './make-ending'
import { type Retrying, retryingAfter } from './retrying'
import { TaskNumbers } from './task-numbers'

/** docs/architecture.md draws the ways between these. */
export type TaskState = 'waiting' | 'running' | 'retrying' | 'ended'

const NOTHING_INSIDE = new EndedInside()

/**
 * A task's place in the tree, and its life. Only these methods change its state. The tree's own flags, such as
 * `held` and `outcome`, follow from that state.
 */
export class Task extends Group {
  readonly id: number
  readonly kind: TaskKind

  // The program assigns these, through its handle.
  name: string | undefined
  status: string | undefined
  summary: string | undefined
  readonly numbers = new TaskNumbers()

  readonly #journal: Journal<Task>
  #state: TaskState = 'waiting'
  #startedAt: number | undefined
  #ending: Ending | undefined
  #retrying: Retrying | undefined
  #onAbort: (() => void) | undefined
  #family: number | undefined
  #hasWeights = false
  #showAtOnce = false
  // Most tasks need none of these.
  #cancellation: Cancellation | undefined
  #inside: EndedInside | undefined
  #programs: Programs | undefined
  #scheduler: Scheduler | undefined
  #onEnd: (() => void) | undefined

  constructor(owner: Work['owner'], name: string | undefined, kind: TaskKind, journal: Journal<Task>) {
    super(owner)
    this.id = journal.nextId()
    this.name = name
    this.kind = kind
    this.#journal = journal
  }

  get state(): TaskState {
    return this.#state
  }

  get startedAt(): number | undefined {
    return this.#startedAt
  }

  get retrying(): Retrying | undefined {
    return this.#retrying
  }

  get ending(): Ending | undefined {
    return this.#ending
  }

  /** The id of the top-level task that this one began in, even if it has outlived that. */
  get family(): number {
    return this.#family ?? this.id
  }

  /** The members were given weights, so their sum says how far the task has come. */
  get hasWeights(): boolean {
    return this.#hasWeights
  }

  /** Skip the 50 ms delay: the task has a row already, or a blocking call in it would keep one from being drawn. */
  get showAtOnce(): boolean {
    return this.#showAtOnce
  }

  get programs(): Programs | undefined {
    return this.#programs
  }

  /** For reading. `openInside` is for adding to it. */
  get inside(): Readonly<EndedInside> {
    return this.#inside ?? NOTHING_INSIDE
  }

  get abortedBy(): Abort | undefined {
    return this.#cancellation?.abortedBy
  }

  get cancellation(): Cancellation {
    this.#cancellation ??= new Cancellation()
    return this.#cancellation
  }

  /** The root has no parent. */
  get parent(): Task | undefined {
    return this.link?.group as Task | undefined
  }

  /** Where new work goes: this task, or the nearest above it that has not ended. */
  get open(): Task {
    return this.parent && (this.outcome || this.kind.role === 'map') ? this.parent.open : this
  }

  /** The members that this one waits for, in a map with `needs`. */
  get awaited(): { names: string[]; count: number } | undefined {
    const { parent, kind } = this
    return parent && kind.index !== undefined ? parent.#scheduler?.awaitedBy?.(kind.index) : undefined
  }

  /** How far the programs that the task runs have come, if they say. */
  get reportedFraction(): number | undefined {
    return this.#programs && meanCompleted(this.#programs.reported.filter(({ depth }) => depth === 0))
  }

  unfinished(): Task[] {
    this.fraction()
    return this.allTime.units === 0 ? [] : this.roster.unfinished().map(({ work }) => work as Task)
  }

  /** The commands that run in this task, or anywhere below it. */
  runningCommands(): Promise<unknown>[] {
    return [
      ...(this.#programs?.running ?? []),
      ...this.unfinished().flatMap((member) => member.runningCommands()),
    ]
  }

  /** Settles when the task ends. Only one caller may wait. */
  ended(): Promise<void> {
    return new Promise((resolve) => {
      if (this.outcome) resolve()
      else this.#onEnd = resolve
    })
  }

  openInside(): EndedInside {
    this.#inside ??= new EndedInside()
    return this.#inside
  }

  usePrograms<Own extends Programs>(create: () => Own): Own {
    this.#programs ??= create()
    return this.#programs as Own
  }

  useScheduler(scheduler: Scheduler): void {
    this.#scheduler = scheduler
  }

  expectBlocking(): void {
    const isNews = !this.#showAtOnce && !this.outcome
    this.#showAtOnce = true
    this.parent?.expectBlocking()
    if (isNews && this.parent) this.changed()
  }

  advance(amount: unknown): void {
    if (this.outcome) return
    this.numbers.add(amount)
    this.progressed()
  }

  /** Something that the row shows has changed. */
  touch(): void {
    if (!this.outcome) this.progressed()
  }

  share(): Handle {
    this.markStale()
    return this.numbers.share()
  }

  abort(abort: Abort): void {
    if (this.abortedBy) {
      // After its own timeout a task may be tried again, but not once it has been aborted from outside too.
      if (this.abortedBy.timedOut === this && abort.by !== 'failure') this.cancellation.abort(abort)
      return
    }
    this.cancellation.abort(abort)
    this.#onAbort?.()
    this.#scheduler?.aborted(abort.reason)
    this.abortMembers(abort)
    if (this.kind.manual && abort.timedOut !== this) this.end('stopped')
  }

  abortMembers(abort: Abort): void {
    for (const member of this.unfinished()) if (!member.kind.isCleanUp) member.abort(abort)
  }

  override add(work: Work, weight: unknown): void {
    if (weight !== undefined) this.#hasWeights = true
    super.add(work, weight)
  }

  override joined(): void {
    if (this.callbackRunning && this.#state === 'waiting') this.#start()
    const inherited = this.#inheritedAbort
    if (inherited) this.abort(inherited)
  }

  override begin(): void {
    if (this.outcome) return
    // It has had a row while it waited, unless it is a loop, which may never be read.
    this.#showAtOnce ||= this.kind.role !== 'track'
    this.#start()
    this.changed()
  }

  override markDone(): void {
    super.markDone()
    this.#state = 'ended'
  }

  /** An attempt has failed. All that it did is dropped, and the task has a fresh signal. `onAbort` ends the wait. */
  waitToRetry(failure: FailedAttempt, onAbort: () => void): void {
    this.#releaseMembers('failed', failure.error)
    this.#programs?.close('none')
    this.#programs = undefined
    this.#inside = undefined
    this.#hasWeights = false
    this.#state = 'retrying'
    this.#retrying = retryingAfter(failure, this.#retrying?.attempt ?? 1, this.#journal.clock.now())
    // An error that the dropped attempt has shown is news again.
    this.#family = this.#journal.nextId()
    this.status = this.summary = undefined
    this.numbers.restart()
    this.forgetMembers()
    this.cancellation.renew()
    this.#onAbort = onAbort
    this.#journal.willRetry(this)
    this.changed()
    const inherited = this.#inheritedAbort
    if (inherited) this.abort(inherited)
  }

  retry(): void {
    const before = this.#retrying as Retrying
    this.#state = 'running'
    this.#retrying = { ...before, attempt: before.attempt + 1 }
    this.#onAbort = undefined
    this.changed()
  }

  /** The first outcome stands. `fromCallback` says that it is how the callback turned out, and not the program's word. */
  override end(outcome: Outcome, cause?: unknown, fromCallback = false): void {
    if (this.outcome) return
    this.pollWorkers()
    super.end(fromCallback && this.#wasCutShort(outcome, cause) ? 'stopped' : outcome, cause, fromCallback)
  }

  /** Every task ends here, once. `cause` is its error, or its reason for skipping. */
  override finish(cause?: unknown): void {
    const outcome = this.outcome as Outcome
    this.#state = 'ended'
    this.#cancellation?.release()
    this.#releaseMembers(outcome, cause)
    // The scheduler holds a map's results.
    this.#scheduler = undefined
    this.callbackRunning = false
    this.closed = true
    // The journal prints with a new frame, which must no longer have this row.
    this.markStale()
    this.#ending = makeEnding(this, cause, this.#journal)
    tellParent(this, this.#ending)
    this.#journal.ended(this, cause)
    this.#inside = undefined
    this.#programs = undefined
    // An ended task that the program holds must not keep the chain of tasks that outlived it.
    this.releaseLinks()
    this.#onEnd?.()
    this.changed()
  }

  override poll(): void {
    this.pollWorkers()
    if (this.#programs?.running.size) {
      this.#programs.poll()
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
      (this.numbers.isShared || Boolean(this.#programs?.running.size) || this.roster.polled.size > 0)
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

  get #inheritedAbort(): Abort | undefined {
    return this.kind.isCleanUp ? undefined : this.parent?.abortedBy
  }

  #start(): void {
    this.#state = 'running'
    this.callbackRunning = true
    const parent = listedParentOf(this)
    this.#family = isRoot(parent) ? this.id : parent.family
    this.#startedAt = this.#journal.clock.now()
    this.markStale()
    this.#journal.began(this)
  }

  #wasCutShort(outcome: Outcome, error: unknown): boolean {
    const cancellation = this.#cancellation
    if (!cancellation?.abortedBy || cancellation.abortedBy.timedOut === this) return false
    if (outcome === 'failed') return cancellation.explains(error)
    const { done = 0, total } = this.count() ?? {}
    return total ? done < total : cancellation.isKnownToTask
  }

  #releaseMembers(outcome: Outcome, cause: unknown): void {
    const endsThem = outcome === 'failed' || outcome === 'stopped'
    if (endsThem && !this.abortedBy) this.abort(abortAfter(cause))
    for (const member of this.unfinished()) {
      const isWaiting = member.#state === 'waiting'
      if (!endsThem || (member.kind.isCleanUp && !isWaiting)) member.#moveTo((this.parent as Task).open)
      // A clean-up that waits may yet be reached, and is then made anew. Only the end of the process rules that out.
      else if (isWaiting) member.end('skipped', member.kind.isCleanUp && !isProcessEnding() ? '' : 'not run')
      else member.end('stopped')
    }
  }

  /** Work that outlives its parent goes on below the nearest task that still runs. */
  #moveTo(parent: Task): void {
    this.link = undefined
    parent.add(this, undefined)
  }
}
