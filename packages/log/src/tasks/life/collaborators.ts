import type { ReportedRow } from '@gaugekit/gauge/internal/channel'
import type { Clock } from '@gaugekit/gauge/internal/process'
import type { Outcome } from '../../work/work'
import type { KeptOutput } from './ending'

/** The other programs that a task runs, as far as its row and its ending need them. */
export interface Programs {
  /** The rows of those that use gaugekit themselves. */
  readonly reported: ReportedRow[]
  readonly isRunning: boolean
  poll(): void
  /** The latest lines, for the rows under the task's. */
  tail(count: number): string[]
  /** The task is ending. Gives the output that is worth showing. */
  close(outcome: Outcome): KeptOutput | undefined
}

/** Whoever keeps the time of tasks, and says what becomes of them. */
export interface Journal<Task> {
  readonly clock: Clock
  nextId(): number
  /** What is left to say of an error that has failed the task. From then on it counts as shown. */
  errorLinesOf(task: Task, error: unknown): string[] | undefined
  began(task: Task): void
  /** `error` is what the task failed with. */
  ended(task: Task, error: unknown): void
}
