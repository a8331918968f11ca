import type { Group } from './group'
import type { Tally } from './tally'
import type { Count, Work } from './work'

/** `unsized` work has no total and no progress yet, so it may be running or not. */
export type Phase = 'waiting' | 'unsized' | 'running' | 'finished'

/** What a member counts: bytes, something else, or nothing so far. */
export type Measure = Count | 'other' | 'untold'

/**
 * One piece of work as a member of one group, with what the group last counted for it. Only that group writes to a
 * link, except for `stale`.
 */
export class Link {
  readonly work: Work
  readonly group: Group
  /** The object that was added, which for a stream is not the work's owner. */
  readonly unit: object
  readonly weight: number
  readonly index: number
  /** The same work's link to another group. */
  readonly next: Link | undefined
  /** The work has changed since it was counted, and the link is in its group's queue. */
  stale = true

  // What the group last counted for the work. The phase is undefined until the first count.
  phase: Phase | undefined
  fraction = 0
  failed = false
  stopped = false
  skipped = false
  measure: Measure = 'untold'
  /** The tally of the round in which the work last ran. It is undefined once the work no longer counts at all. */
  roundTally: Tally | undefined

  constructor(work: Work, group: Group, unit: object, weight: number) {
    this.work = work
    this.group = group
    this.unit = unit
    this.weight = weight
    this.index = (group.newest?.index ?? -1) + 1
    this.next = work.link
    this.roundTally = group.tally
  }
}
