import type { KeptOutput } from '../../exec/output/kept-output'
import type { Count, Outcome } from '../../work/work'

export type Outcomes = Record<Outcome, number>

export const noOutcomes = (): Outcomes => ({ done: 0, failed: 0, skipped: 0, stopped: 0 })

export interface SkipReason {
  readonly reason: string
  /** The number of members that were skipped for this reason. */
  count: number
}

/** Counts of how the tasks inside one task ended. */
export interface ChildCounts {
  /** The tasks that are listed, or folded, directly under the task. */
  readonly outcomes: Readonly<Outcomes>
  /** The same, for members of a map only. */
  readonly members: Readonly<Outcomes>
  /** The first few reasons for which members were skipped. */
  readonly skipReasons: readonly SkipReason[]
  /** The tasks at any depth that failed or timed out. A failure that also failed its parent counts once. */
  readonly failures: number
  /** The warnings that the task and the tasks inside it have logged. */
  readonly warnings: number
  /** How many of those were logged as errors. */
  readonly errors: number
  /** The members that the task's maps had in all, those that never started included. */
  readonly memberTotal: number
}

/** How a task ended, whatever has been shown of it. It is plain data, so a checklist keeps no task alive. */
export interface Ending {
  readonly id: number
  readonly name: string
  readonly outcome: Outcome
  readonly isCleanUp: boolean
  /** The user's own words for the result. They may have several lines. */
  readonly summary: string
  /** Why the task was skipped. */
  readonly reason: string
  /** The task was stopped because some time limit ran out. */
  readonly timedOut: boolean
  /** The `killAfter` delay of one of the task's commands. Set if SIGKILL had to be sent. */
  readonly killedAfter: number | undefined
  /** In milliseconds. A task that never ran has no time. */
  readonly took: number | undefined
  readonly attempts: number
  /** How far the task came. */
  readonly count: Count | undefined
  readonly children: ChildCounts
  /** The task failed, or was stopped just after one of its commands had failed. */
  readonly hasError: boolean
  /** That error, as it was thrown. */
  readonly error: unknown
  /** The output of the task's commands that may be worth showing. */
  readonly output: KeptOutput | undefined
  /** Why: it explains a failure, it shows where an interruption came, or a command had `keep`. */
  readonly outputKind: 'failure' | 'interrupt' | 'kept'
}
