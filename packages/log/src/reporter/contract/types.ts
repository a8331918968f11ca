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
import type { LogRecord, TaskSnapshot } from './records'
import type { Column, Figures, Theme } from './theme'

/** The lowest kind of line that a reporter prints. */
export type Level = 'debug' | 'info' | 'warn' | 'error' | 'silent'

/** The options of a reporter. */
export interface ReporterOptions extends OutputOptions {
  /**
   * The lowest level that is printed, in any letter case. `undefined` and `''` change nothing, so you can pass an
   * environment variable as it is.
   * @default 'info'
   */
  level?: Level | (string & {}) | undefined
  /**
   * The scopes whose debug lines show at any level but `silent`, in the syntax of `DEBUG`. `undefined` changes
   * nothing, so you can pass `process.env.DEBUG`.
   * @example
   * debugScopes: 'db*,-db:pool'
   */
  debugScopes?: string | undefined
  /**
   * With false, there are no rows or progress lines, and a task prints only when it ends.
   * @default true
   */
  progress?: boolean | undefined
  /**
   * Inside a task's callback, at any depth of `await`, the reporter's methods act as that task's methods.
   * Once the task is stopping, `true` lets new work start at the top, and `'strict'` refuses it.
   * @default false
   */
  nest?: boolean | 'strict' | undefined
  /**
   * A file in which the reporter keeps how long its tasks took, for a better time left in the next run. `false` ends
   * that. The file holds no names.
   */
  remember?: string | false | undefined
  /** The look of rows and lines. A new theme replaces the whole of the previous theme. */
  theme?: Theme | undefined
}

/** The options of `run`, `task` and `start`. */
export interface TaskOptions extends AttemptOptions {
  /** The amount of work in all. It gives the task a bar. */
  total?: number | bigint | undefined
  /** `'bytes'`, or a word to show after the count. */
  unit?: string | undefined
  /**
   * The task's share of its parent's bar.
   * @default 1
   */
  weight?: number | undefined
  /** An AbortSignal that stops the task. */
  signal?: AbortSignal | undefined
  /**
   * With false, success leaves no line.
   * @default true
   */
  keep?: boolean | undefined
}

/** The options of `defer`. */
export interface DeferOptions extends AttemptOptions {
  /**
   * With `'failure'`, the callback runs only if the task has failed or was stopped.
   * @default 'always'
   */
  when?: 'always' | 'failure' | undefined
  /**
   * With false, success leaves no line.
   * @default true if the clean-up has a name
   */
  keep?: boolean | undefined
}

export type {
  Column,
  ExecError,
  ExecErrorClass,
  ExecOptions,
  Figures,
  LogRecord,
  MapOptions,
  RetryOptions,
  StepsOptions,
  TaskSnapshot,
  Theme,
  TrackOptions,
}

/** One step of the reporter's `steps`. */
export type Step<Previous = unknown, Result = unknown> = FullStep<Task, Previous, Result>

/** Takes the arguments of `util.format`. A plain object before them is the record's fields. */
export type LineMethod = (...message: unknown[]) => void

export interface LineMethods {
  /** Prints a line that shows only at the level `debug`. */
  debug: LineMethod
  /**
   * Prints a line above the rows. It takes the arguments of `util.format`. A plain object before them holds the
   * record's fields.
   * @example
   * reporter.info({ cached: true }, 'found %d files', 3)
   */
  info: LineMethod
  /** Prints a line with a tick. */
  success: LineMethod
  /** Prints a warning. */
  warn: LineMethod
  /** Prints an error, with its causes. It does not throw, and does not set the exit code. */
  error: LineMethod
}

/** What the callback of `prompt` gets. */
export interface PromptContext {
  /** The task's AbortSignal. Pass it to the prompt library. */
  signal: AbortSignal
}

/** clack's cancel value is a symbol, and `prompt` never returns that. */
export type Answer<Result> = Exclude<Awaited<Result>, symbol>

export interface TaskMethods extends Helpers<Task> {
  /**
   * Runs a child process, and rejects with an ExecError if that fails. A task shows the child's latest lines under
   * its row.
   * @example
   * await task.exec('npm', ['test'])
   * const branch = await task.exec('git', ['branch', '--show-current'], { capture: true })
   */
  exec(command: string, args: readonly string[], options: ExecOptions & { capture: true }): Promise<string>
  exec(command: string, options: ExecOptions & { capture: true }): Promise<string>
  exec(
    command: string,
    args: readonly string[],
    options: ExecOptions & { capture: false },
  ): Promise<undefined>
  exec(command: string, options: ExecOptions & { capture: false }): Promise<undefined>
  exec(
    command: string,
    args: readonly string[],
    options: ExecOptions & { capture: boolean },
  ): Promise<string | undefined>
  exec(command: string, options: ExecOptions & { capture: boolean }): Promise<string | undefined>
  exec(command: string, args?: readonly string[], options?: ExecOptions): Promise<undefined>
  exec(command: string, options: ExecOptions): Promise<undefined>

  /**
   * Runs a callback as a task, and returns what the callback returns or throws.
   * @example
   * const config = await reporter.task('Read the config', () => readConfig())
   */
  task<Result>(
    name: string,
    callback: (task: Task) => Result,
    options?: TaskOptions,
  ): Promise<Awaited<Result>>
  /**
   * Starts a task that you end yourself, with `finish`, `fail`, `skip` or `stop`.
   * @example
   * const copy = reporter.start('Copy', { total: files.length })
   * copy.advance()
   * copy.finish()
   */
  start(name: string, options?: Omit<TaskOptions, 'retry'>): Task

  /**
   * Registers clean-up, which runs when the task or its attempt ends, however it ends: last first, and before the
   * task's promise settles. The callback gets a task with a fresh AbortSignal, so it can run commands after Ctrl-C.
   * On the reporter, it registers on the calling task under `nest`, and otherwise on the latest `run`.
   * @example
   * const folder = await mkdtemp('build-')
   * task.defer(() => rm(folder, { recursive: true }))
   * task.defer('Delete the tag', (t) => t.exec('git', ['tag', '-d', tag]), { when: 'failure' })
   */
  defer(name: string, callback: (task: Task) => unknown, options?: DeferOptions): void
  defer(callback: (task: Task) => unknown, options?: DeferOptions): void

  /**
   * Asks the user, with any prompt library. No progress is drawn meanwhile, prompts take turns, and keys that were typed
   * ahead are dropped. Ctrl-C at the prompt stops the program as it would anywhere else.
   * @example
   * const sure = await task.prompt(({ signal }) => confirm({ message: 'Publish?' }, { signal }))
   */
  prompt<Result>(callback: (context: PromptContext) => Result): Promise<Answer<Result>>
}

/** A piece of work with a row. You get one from `start`, or as an argument of a callback. */
export interface Task extends LineMethods, TaskMethods {
  /** The name on the row. You can assign it. */
  name: string
  /** Text that follows the name on the row. You can assign it. */
  status: string | undefined
  /**
   * Text that follows the name on the task's final line, in place of the count. Further lines print below that line.
   * You can assign it.
   */
  summary: string | undefined
  /** The amount of work in all, which gives the task a bar. You can assign a `content-length` header as it is. */
  get total(): number | undefined
  /** A `content-length` header can be assigned as it is. */
  set total(total: number | bigint | string | null | undefined)
  /** The amount of work that is done. The first assignment says where the work starts, and does not count in the rate. */
  get done(): number
  set done(done: number | bigint)
  /** `'bytes'`, or a word to show after the count. */
  unit: string | undefined
  /** Assign a share from 0 to 1, for a bar with no count. It has no effect while there is a `total`. */
  completed?: number | undefined
  /**
   * Aborts on a timeout, with the `signal` option, when the parent fails or stops, and when a sibling in a `map`
   * fails.
   */
  readonly signal: AbortSignal
  /** The number of this attempt, from 1. Each attempt's callback gets its own task object. */
  readonly attempt: number
  /** A member's index in its `map`, from 0. Undefined for any other task. */
  readonly index: number | undefined
  /** Adds to `done`: 1, or the given amount. It is cheap enough for an inner loop. */
  advance(amount?: number | bigint): void
  /** Ends the task as done, with a new name if you give one. */
  finish(name?: string): void
  /**
   * Ends the task as failed, and prints the error. It does not throw, so your callback goes on. In a member of a
   * `map`, it does not make the map reject, and so leaves the exit code at 0. Throw the error if the program should
   * fail.
   */
  fail(error?: unknown): void
  /** Ends the task as skipped. Your callback goes on, so write `return task.skip(reason)`. */
  skip(reason?: string): undefined
  /** Stops a task that has not ended, as `using` does. */
  stop(): void
  /** A stream for any program's output. Its last lines show under the row, and all of it prints if the task fails. */
  readonly output: Writable
  /** Runs synchronous work. The spinners keep turning, and Ctrl-C ends the program at once. */
  blocking<Result>(callback: () => Result): Result
  /** A handle for `attach`, in a worker thread. */
  share(): Handle
  /** Stops a task that has not ended. */
  [Symbol.dispose](): void
}

/** The options of `onRecord`. */
export interface ListenerOptions {
  /**
   * The lowest level that the listener gets, whatever the reporter's own level is. A command's output counts as `debug`.
   * @default 'debug'
   */
  level?: Level | (string & {}) | undefined
}

/** Shows tasks and prints lines. */
export interface Reporter extends LineMethods, TaskMethods {
  /** The class of the errors that `exec` rejects with. */
  readonly ExecError: ExecErrorClass
  /**
   * Runs the body of a program as a task. It never rejects: an error is printed, and sets the exit code to 1. Ctrl-C
   * aborts the tasks and lets them clean up. Without a name, there is no row.
   * @example
   * await reporter.run('Release', async (task) => {
   *   await task.exec('npm', ['publish'])
   * })
   */
  run<Result>(
    name: string,
    callback: (task: Task) => Result,
    options?: TaskOptions,
  ): Promise<Awaited<Result> | undefined>
  run<Result>(callback: (task: Task) => Result, options?: TaskOptions): Promise<Awaited<Result> | undefined>
  /**
   * Changes the given options. A bad option throws, and changes nothing.
   * @example
   * reporter.configure({ level: process.env.LOG_LEVEL, file: 'debug.log' })
   */
  configure(options: ReporterOptions): void
  /** A reporter that shares everything with this one, and adds these fields to its records. */
  child(fields: object): Reporter
  /** A reporter, as from `child`, whose lines have this prefix. Scopes nest: `db:pool`. */
  scope(name: string): Reporter
  /** Whether a line of this level, from this reporter, would reach any output: the stream, the file or a listener. */
  isEnabled(level: Level | 'success' | (string & {})): boolean
  /** Hides one more secret from now on, and turns redaction on. */
  addSecret(secret: string | RegExp): void
  /**
   * Calls the listener with each record, as the log file would hold it. It returns the function that ends this.
   * @example
   * reporter.onRecord((record) => errors.push(record), { level: 'error' })
   */
  onRecord(listener: (record: LogRecord) => unknown, options?: ListenerOptions): () => void
  /** The tasks that wait or run, as a tree of plain data without secrets. */
  snapshot(): TaskSnapshot[]
  /**
   * Takes the lines of the default logger and the default reporter of every copy of gaugekit, and those of proc-log,
   * as its own. It returns the function that ends this.
   */
  captureLogs(): () => void
  /** Runs a callback with the rows off the screen and the lines held. To ask the user something, use `prompt`. */
  suspend<Result>(callback: () => Result): Result
  /** Shows what proc-log emits on `process`, until the function that it returns is called. */
  captureProcLog(): () => void
}

export type DefaultReporter = Reporter & {
  /** Makes a reporter that shares only the terminal with the others. */
  createReporter(options?: ReporterOptions): Reporter
}
