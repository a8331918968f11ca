/// <reference types="node" preserve="true" />

import type { Writable } from 'node:stream'
import type { ExecError, ExecErrorClass } from '../../exec/exec-error'
import type { ExecOptions } from '../../exec/options'
import type { OutputOptions } from '../../outputs/options'
import type { Helpers } from '../../tasks/contract/helpers'
import type { FullStep } from '../../tasks/contract/step-types'
import type {
  AttemptOptions,
  MapOptions,
  RetryOptions,
  StepsOptions,
  TrackOptions,
} from '../../tasks/contract/types'
import type { Handle } from '../../work/counter'
import type { Theme } from './theme'

export type Level = 'debug' | 'info' | 'warn' | 'error' | 'silent'

export interface ReporterOptions extends OutputOptions {
  /** In any letter case. `undefined` and `''` change nothing, so an environment variable can be passed as it is. */
  level?: Level | (string & {}) | undefined
  /** Default true. With false there are no rows or progress lines, and a task prints only when it ends. */
  progress?: boolean | undefined
  /** Inside a task's callback, at any depth of `await`, the reporter's own methods act as that task's. */
  nest?: boolean | undefined
  /** It replaces the theme before it. */
  theme?: Theme | undefined
}

export interface TaskOptions extends AttemptOptions {
  total?: number | bigint | undefined
  /** `'bytes'`, or a word to show after the count. */
  unit?: string | undefined
  /** Its share of its parent's bar. */
  weight?: number | undefined
  signal?: AbortSignal | undefined
  /** Default true. With false, success leaves no line. */
  keep?: boolean | undefined
}

export type {
  ExecError,
  ExecErrorClass,
  ExecOptions,
  MapOptions,
  RetryOptions,
  StepsOptions,
  Theme,
  TrackOptions,
}

export type Step<Previous = unknown, Result = unknown> = FullStep<Task, Previous, Result>

/** Takes the arguments of `util.format`. A plain object before them is the record's fields. */
export type LineMethod = (...message: unknown[]) => void

export interface LineMethods {
  debug: LineMethod
  info: LineMethod
  success: LineMethod
  warn: LineMethod
  error: LineMethod
}

export interface TaskMethods extends Helpers<Task> {
  /** Runs a program, and rejects with an ExecError. A task shows what it prints, and the reporter does not. */
  exec(command: string, args: readonly string[], options: ExecOptions & { capture: true }): Promise<string>
  exec(command: string, options: ExecOptions & { capture: true }): Promise<string>
  exec(command: string, args?: readonly string[], options?: ExecOptions): Promise<undefined>
  exec(command: string, options: ExecOptions): Promise<undefined>

  /** Runs a callback as a task, and gives what it returns or throws. */
  task<Result>(
    name: string,
    callback: (task: Task) => Result,
    options?: TaskOptions,
  ): Promise<Awaited<Result>>
  /** Starts a task that the program ends itself. */
  start(name: string, options?: TaskOptions): Task
}

export interface Task extends LineMethods, TaskMethods {
  name: string
  /** It follows the name, and takes the rest of the row. */
  status: string | undefined
  /** It follows the name on the final line, in place of the count. */
  summary: string | undefined
  get total(): number | undefined
  /** A `content-length` header can be assigned as it is. */
  set total(total: number | bigint | string | null | undefined)
  get done(): number
  set done(done: number | bigint)
  unit: string | undefined
  /** It aborts with the given signal, when the parent fails or stops, and when a sibling in a `map` fails. */
  readonly signal: AbortSignal
  /** From 1. Each attempt's callback gets a task of its own. */
  readonly attempt: number
  /** A member's place in its map, from 0. Any other task has none. */
  readonly index: number | undefined
  advance(amount?: number | bigint): void
  finish(name?: string): void
  fail(error?: unknown): void
  skip(reason?: string): undefined
  /** Stops a task that has not ended, as `using` does. */
  stop(): void
  /** Its last lines show under the row, and all of it is printed if the task fails. */
  readonly output: Writable
  /** Runs synchronous work. The spinners keep turning, and Ctrl-C ends the program at once. */
  blocking<Result>(callback: () => Result): Result
  /** A handle for `attach`, in a worker thread. */
  share(): Handle
  /** Stops a task that has not ended. */
  [Symbol.dispose](): void
}

export interface Reporter extends LineMethods, TaskMethods {
  readonly ExecError: ExecErrorClass
  /**
   * `task`, for the body of a program. It never rejects: an error is printed, and sets the exit code. Ctrl-C lets
   * the callback clean up. Without a name, there is no row.
   */
  run<Result>(
    name: string,
    callback: (task: Task) => Result,
    options?: TaskOptions,
  ): Promise<Awaited<Result> | undefined>
  run<Result>(callback: (task: Task) => Result, options?: TaskOptions): Promise<Awaited<Result> | undefined>
  configure(options: ReporterOptions): void
  /** A reporter that shares everything with this one, and adds these fields to its records. */
  child(fields: object): Reporter
  /** Runs a callback with the rows off the screen and the lines held. */
  suspend<Result>(callback: () => Result): Result
  /** Shows what proc-log emits on `process`, until the function that it returns is called. */
  captureProcLog(): () => void
}

export type DefaultReporter = Reporter & { createReporter(options?: ReporterOptions): Reporter }
