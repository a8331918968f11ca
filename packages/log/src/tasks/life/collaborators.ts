import type { ReportedRow } from '@gaugekit/gauge/internal/channel'
import type { Clock } from '@gaugekit/gauge/internal/process'
import type { KeptOutput } from './ending'

/** All of it explains a failure. After an interruption, its end shows where the programs had got to. */
export type WantedOutput = 'all' | 'end' | 'none'

/** The other programs that a task runs, as far as its row and its ending need them. */
export interface Programs {
  /** The rows of those that use gaugekit themselves. */
  readonly reported: ReportedRow[]
  /** One for each command that runs, which settles when that has ended. */
  readonly running: ReadonlySet<Promise<unknown>>
  poll(): void
  /** The latest lines, for the rows under the task's. */
  tail(count: number): string[]
  /** The error of the latest command, if that failed by itself. */
  readonly lastFailure: unknown
  /** The task is ending. Gives the output that is worth showing. */
  close(wanted: WantedOutput): KeptOutput | undefined
}

export interface FailedAttempt {
  error: unknown
  /** How many there may be in all. */
  attempts: number
  /** Milliseconds until the next. */
  delay: number
}

/** Whoever keeps the time of tasks, and says what becomes of them. */
export interface Journal<Task> {
  readonly clock: Clock
  nextId(): number
  /** What is left to say of an error that has ended the task. From then on it counts as shown. */
  errorLinesOf(task: Task, error: unknown): string[] | undefined
  began(task: Task): void
  willRetry(task: Task): void
  /** `error` is what the task failed with. */
  ended(task: Task, error: unknown): void
}
