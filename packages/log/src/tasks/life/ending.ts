import type { KeptOutput } from '../../exec/output/kept-output'
import type { Count, Outcome } from '../../work/work'

export type Outcomes = Record<Outcome, number>

export const noOutcomes = (): Outcomes => ({ done: 0, failed: 0, skipped: 0, stopped: 0 })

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

/** How a task ended, whatever has been shown of it. It is plain data, so a checklist keeps no task alive. */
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
  /** The task failed, or was stopped just after one of its commands had failed. */
  readonly hasError: boolean
  /** That error, as it was thrown. */
  readonly error: unknown
  /** The output of the task's commands that may be worth showing. */
  readonly output: KeptOutput | undefined
  /** Why: it explains a failure, it shows where an interruption came, or a command had `keep`. */
  readonly outputKind: 'failure' | 'interrupt' | 'kept'
}
