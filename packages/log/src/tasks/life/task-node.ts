import { meanCompleted } from '@gaugekit/gauge/internal/figures'
import type { TaskCommands } from '../../exec/task-commands'
import type { Handle } from '../../work/counter'
import { Group } from '../../work/group'
import type { Measure } from '../../work/link'
import { ALMOST_DONE, type Count } from '../../work/work'
import { TaskNumbers } from './task-numbers'

/**
 * A task's node in the work tree. Its progress comes from its own count, from its child processes' reports, or from
 * its subtasks.
 */
export class TaskNode extends Group {
  readonly numbers = new TaskNumbers()
  childProcesses: TaskCommands | undefined
  #hasWeights = false
  #hasEndedSubtask = false
  /** A subtask has joined after another had ended, as in a loop, so nobody knows how many will follow. */
  #isOpenEnded = false

  /** The subtasks were given weights, so their sum says how far the task has come. */
  get hasWeights(): boolean {
    return this.#hasWeights
  }

  /** The progress that the task's child processes report, if they report any. */
  get reportedFraction(): number | undefined {
    return (
      this.childProcesses && meanCompleted(this.childProcesses.reported.filter(({ depth }) => depth === 0))
    )
  }

  addSubtask(subtask: TaskNode, weight: unknown): void {
    this.#hasWeights ||= weight !== undefined
    this.#isOpenEnded ||= this.#hasEndedSubtask
    this.add(subtask, weight)
  }

  noteEndedSubtask(): void {
    this.#hasEndedSubtask = true
  }

  /** Something that the row shows has changed. */
  touch(): void {
    if (!this.outcome) this.progressed()
  }

  share(): Handle {
    this.markStale()
    return this.numbers.share()
  }

  pollWorkers(): void {
    if (!this.outcome && this.numbers.collect()) this.markStale()
  }

  /** Drops all that an attempt has counted. */
  restart(): void {
    this.childProcesses = undefined
    this.#hasWeights = this.#hasEndedSubtask = this.#isOpenEnded = false
    this.numbers.restart()
    this.forgetMembers()
  }

  /** Notifies nobody yet, because a frame now would have neither the task's row nor its final line. */
  override finish(): void {
    this.callbackRunning = false
    this.closed = true
    this.markStale()
  }

  /**
   * Drops references once the task has been reported, so that a user who still holds the task keeps nothing else
   * alive.
   */
  release(): void {
    this.childProcesses = undefined
    this.releaseLinks()
    this.changed()
  }

  override poll(): void {
    this.pollWorkers()
    if (this.childProcesses?.isRunning) {
      this.childProcesses.poll()
      this.markStale()
    }
    if (this.newest) super.poll()
  }

  override fraction(): number {
    const ofChildren = super.fraction()
    this.polled =
      !this.outcome &&
      (this.numbers.isShared || this.childProcesses?.isRunning || this.roster.polled.size > 0)
    if (!this.link) return ofChildren
    if (this.outcome) return 1
    const { done = 0, total } = this.count() ?? {}
    return Math.min(
      total ? done / total : (this.numbers.fraction ?? this.reportedFraction ?? ofChildren),
      ALMOST_DONE,
    )
  }

  override count(): Count | undefined {
    return this.numbers.count()
  }

  /** The subtasks' totals are the task's total only if they are several, and all began together. */
  override bytes(): Count | undefined {
    const bytes = super.bytes()
    const isWhole =
      this.plan || this.hasWeights || this.outcome === 'done' || (this.tally.units > 1 && !this.#isOpenEnded)
    return bytes && !isWhole ? { ...bytes, total: undefined } : bytes
  }

  override measure(): Measure {
    const count = this.count()
    if (!count) return this.outcome === 'skipped' ? 'untold' : super.measure()
    if (count.unit !== 'bytes') return 'other'
    return this.outcome && this.outcome !== 'stopped' ? { ...count, total: count.done } : count
  }

  protected override get maxFinished(): number {
    return 0
  }
}
