import type { FailedCommand } from '../../exec/exec-error'
import type { Count, Outcome } from '../../work/work'

/** The end of some output, and the number of lines that came before it. */
export interface KeptOutput {
  lines: string[]
  earlier: number
}

export type Outcomes = Record<Outcome, number>

/** What became of the tasks inside one. */
export interface Census {
  /** Those that are listed, or folded, directly under it. */
  readonly outcomes: Readonly<Outcomes>
  /** Those of them that were members of a map. */
  readonly members: Readonly<Outcomes>
  /** The first few reasons for which members were skipped. */
  readonly skipReasons: readonly string[]
  /** Tasks that failed or timed out at any depth, less those that took their parent with them. */
  readonly failures: number
  /** The warnings that it has logged, and those of the tasks inside it. */
  readonly warnings: number
}

/**
 * How a task ended. It is made once. The checklist, the plain lines and the JSON record only
 * put it into words. It is plain data, so a checklist keeps no task alive.
 */
export interface Ending {
  readonly id: number
  readonly name: string
  readonly outcome: Outcome
  readonly isCleanUp: boolean
  /** The program's own words for the result. */
  readonly summary: string
  /** Why the task was skipped. */
  readonly reason: string
  /** The task was stopped because some time limit ran out. */
  readonly timedOut: boolean
  /** One of its commands did not end when it was asked to, and was killed after so many milliseconds. */
  readonly killedAfter: number | undefined
  /** In milliseconds. A task that never ran has no time. */
  readonly took: number | undefined
  readonly attempts: number
  /** How far the task came. */
  readonly count: Count | undefined
  readonly census: Census
  /** What it failed with, or the failure of the command that it was stopped after. */
  readonly error: unknown
  /** What is left to say of the task's error. There is nothing if a task inside it has shown the error. */
  readonly errorLines: string[] | undefined
  /** Those lines in their parts, if the error is a command's. */
  readonly failedCommand: FailedCommand | undefined
  /** The part of its programs' output that is worth showing. */
  readonly output: KeptOutput | undefined
  /** The task, or one inside it, failed, timed out or has output to show. Such lines never fold, at any level. */
  readonly mustShow: boolean
  /** The endings inside it that wait for its checklist. */
  readonly inside: readonly Ending[]
  /** The endings that the checklist has no room for. */
  readonly folded: Readonly<Outcomes>
}
