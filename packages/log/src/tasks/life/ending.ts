import type { Count, Outcome } from '../../work/work'

/** The end of some output, and the number of lines that came before it. */
export interface KeptOutput {
  lines: string[]
  earlier: number
}

/**
 * How a task ended. `TaskWork.finish` makes it, once. The checklist, the plain lines and the JSON record only
 * put it into words. It is plain data, so a checklist keeps no task alive.
 */
export interface Ending {
  readonly id: number
  readonly name: string
  readonly outcome: Outcome
  /** Why the task was skipped. */
  readonly reason: string
  /** In milliseconds. A task that never ran has no time. */
  readonly took: number | undefined
  /** How far the task came. */
  readonly count: Count | undefined
  /** What is left to say of the task's error. There is nothing if a task inside it has shown the error. */
  readonly errorLines: string[] | undefined
  /** The part of its programs' output that is worth showing. */
  readonly output: KeptOutput | undefined
  /** The task failed, or something inside it did, so its lines print at quiet levels too. */
  readonly hasFailure: boolean
  /** The endings inside it that wait for its checklist. */
  readonly inside: readonly Ending[]
  /** The endings that the checklist has no room for. */
  readonly folded: Readonly<Partial<Record<Outcome, number>>>
}
