import type { Count, Outcome } from '../../work/work'
import type { Ending } from './ending'

const MOST_LINES = 50

/** What a running task knows of the tasks that have ended inside it. It stays small however long the task runs. */
export class EndedInside {
  /** The endings that wait for the checklist. */
  readonly listed: Ending[] = []
  /** The endings that came after the list was full. */
  readonly folded: Record<Outcome, number> = { done: 0, failed: 0, skipped: 0, stopped: 0 }
  hasFailure = false
  /** The sum of the maps and loops that had no row of their own. */
  count: Count | undefined

  #listedFailures = 0

  note(ending: Ending): void {
    this.hasFailure ||= ending.hasFailure
  }

  addCount(count: Count): void {
    const before = this.count?.unit === count.unit ? this.count : undefined
    const total = count.total === undefined ? undefined : count.total + (before?.total ?? before?.done ?? 0)
    this.count = { done: count.done + (before?.done ?? 0), total, unit: count.unit }
  }

  /** Failures have lines of their own to fill. Gives false if the ending was only counted. */
  list(ending: Ending): boolean {
    const hasRoom = (ending.hasFailure ? this.#listedFailures++ : this.listed.length) < MOST_LINES
    if (hasRoom) this.listed.push(ending)
    else this.folded[ending.outcome]++
    return hasRoom
  }
}
