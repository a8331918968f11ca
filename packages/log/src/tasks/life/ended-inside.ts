import { RecentValues } from '../../records/recent-values'
import type { Count } from '../../work/work'
import type { Census, Ending, Outcomes } from './ending'

const MOST_LINES = 50
const MOST_REASONS = 3

const noOutcomes = (): Outcomes => ({ done: 0, failed: 0, skipped: 0, stopped: 0 })

/** What a running task knows of the tasks that have ended inside it. It stays small however long the task runs. */
export class EndedInside implements Census {
  readonly outcomes = noOutcomes()
  readonly members = noOutcomes()
  readonly skipReasons: string[] = []
  failures = 0
  warnings = 0

  /** The endings that wait for the checklist. */
  readonly listed: Ending[] = []
  /** The endings that came after the list was full. */
  readonly folded = noOutcomes()
  mustShow = false
  /** The sum of the maps and loops that had no row of their own. */
  count: Count | undefined

  #listedTroubles = 0
  #stopReasons: RecentValues | undefined

  /** The reason for which a map or steps were stopped also stops, and does not fail, the tasks that it escapes. */
  noteStopReason(reason: unknown): void {
    this.#stopReasons ??= new RecentValues()
    this.#stopReasons.add(reason)
  }

  hasStoppedBy(error: unknown): boolean {
    return this.#stopReasons?.has(error) ?? false
  }

  note({ outcome, timedOut, mustShow, census }: Ending): void {
    this.outcomes[outcome]++
    this.mustShow ||= mustShow
    this.failures += outcome === 'failed' || timedOut ? 1 : census.failures
    this.warnings += census.warnings
  }

  noteMember({ outcome, reason }: Ending): void {
    this.members[outcome]++
    const isNew = reason !== '' && !this.skipReasons.includes(reason)
    if (isNew && this.skipReasons.length < MOST_REASONS) this.skipReasons.push(reason)
  }

  noteWarning(): void {
    this.warnings++
  }

  addCount(count: Count): void {
    const before = this.count?.unit === count.unit ? this.count : undefined
    const total = count.total === undefined ? undefined : count.total + (before?.total ?? before?.done ?? 0)
    this.count = { done: count.done + (before?.done ?? 0), total, unit: count.unit }
  }

  /** Gives up what has been listed and folded so far, because it is printed ahead of the checklist. */
  takeListed(): Pick<Ending, 'inside' | 'folded'> {
    const taken = { inside: this.listed.splice(0), folded: { ...this.folded } }
    Object.assign(this.folded, noOutcomes())
    this.#listedTroubles = 0
    return taken
  }

  /** Failures have lines of their own to fill. Gives false if the ending was only counted. */
  list(ending: Ending): boolean {
    const hasRoom = (ending.mustShow ? this.#listedTroubles++ : this.listed.length) < MOST_LINES
    if (hasRoom) this.listed.push(ending)
    else this.folded[ending.outcome]++
    return hasRoom
  }
}
