import type { ReportedRow } from '@gaugekit/gauge/internal/channel'
import type { Clock } from '@gaugekit/gauge/internal/process'
import type { Abort } from '../contract/aborts'
import type { KeptOutput } from './ending'

/** All of it explains a failure. After an interruption, its end shows where the programs had got to. */
export type WantedOutput = 'all' | 'end' | 'none'

/** The other programs that a task runs, as far as its row and its ending need them. */
export interface Programs {
  /** The rows of those that use gaugekit themselves. */
  readonly reported: ReportedRow[]
  readonly isRunning: boolean
  poll(): void
  /** The latest lines, for the rows under the task's. */
  tail(count: number): string[]
  /** The error of the latest command, if that failed by itself. */
  readonly lastFailure: unknown
  /** A command that was aborted with the task had to be killed, after so many milliseconds. */
  readonly killedAfter: number | undefined
  flush(): void
  /** The output that is worth showing at the task's end. */
  outputFor(wanted: WantedOutput): KeptOutput | undefined
}

/** A command that runs. It ends with its task, or with the nearest task above if its own has succeeded. */
export interface RunningCommand {
  abort(abort: Abort): void
  readonly isAborted: boolean
  /** It settles once the command has gone, with its whole group if it was aborted. */
  readonly ended: Promise<unknown>
}

/** A callback that still runs, though its task or its attempt has failed or stopped. */
export interface Straggler {
  readonly settled: Promise<unknown>
  /** When it was left behind, on the reporter's clock. */
  since: number
}

/** Whoever starts a task's children: a map, or a list of steps. */
export interface Scheduler {
  aborted(reason: unknown): void
  /** The first few members that a waiting one needs, and how many there are. */
  awaitedBy?: ((index: number) => { names: string[]; count: number } | undefined) | undefined
  /** While it has clean-up to run, only the scheduler ends its task. */
  readonly hasCleanUp?: boolean
  expect?(straggler: Straggler): void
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
  /** A timer that the program waits for. */
  after(delay: number, callback: () => void): () => void
  nextId(): number
  /** What is left to say of an error that has ended the task. */
  errorLinesOf(task: Task, error: unknown): string[] | undefined
  /** For output that has no line to stand under. */
  printOutput(output: KeptOutput | undefined): void
  began(task: Task): void
  willRetry(task: Task, error: unknown): void
  ended(task: Task): void
}
