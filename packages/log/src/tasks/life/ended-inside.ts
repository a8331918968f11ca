import { RecentValues } from '../../records/recent-values'
import type { Count } from '../../work/work'
import { type ChildCounts, type Ending, noOutcomes, type SkipReason } from './ending'

const MAX_REASONS = 3

/** What a running task knows of the tasks that have ended inside it. It stays small however long the task runs. */
export class EndedInside implements ChildCounts {
  readonly outcomes = noOutcomes()
  readonly members = noOutcomes()
  readonly skipReasons: SkipReason[] = []
  failures = 0
  warnings = 0
  errors = 0
  memberTotal = 0

  /** The sum of the maps and loops that had no row of their own. */
  count: Count | undefined

  #stopReasons: RecentValues | undefined

  /**
   * Notes the reason for which a map or steps were stopped. A task from which that reason escapes is stopped too, and
   * not failed.
   */
  noteStopReason(reason: unknown): void {
    this.#stopReasons ??= new RecentValues()
    this.#stopReasons.add(reason)
  }

  hasStoppedBy(error: unknown): boolean {
    return this.#stopReasons?.has(error) ?? false
  }

  note({ outcome, timedOut, children }: Ending): void {
    this.outcomes[outcome]++
    this.failures += outcome === 'failed' || timedOut ? 1 : children.failures
    this.warnings += children.warnings
    this.errors += children.errors
  }

  noteMember({ outcome, reason }: Ending): void {
    this.members[outcome]++
    if (reason === '') return
    const known = this.skipReasons.find((each) => each.reason === reason)
    if (known) known.count++
    else if (this.skipReasons.length < MAX_REASONS) this.skipReasons.push({ reason, count: 1 })
  }

  noteWarning(isError: boolean): void {
    this.warnings++
    if (isError) this.errors++
  }

  addCount(count: Count): void {
    const before = this.count?.unit === count.unit ? this.count : undefined
    const total = count.total === undefined ? undefined : count.total + (before?.total ?? before?.done ?? 0)
    this.count = { done: count.done + (before?.done ?? 0), total, unit: count.unit }
  }
}
