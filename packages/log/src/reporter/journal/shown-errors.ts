import { type ErrorOutput, outputBehind } from '../../exec/error-output'
import { joinOutputs, type KeptOutput } from '../../exec/output/kept-output'
import type { TaskCommands } from '../../exec/task-commands'
import { describeError, explainError, isError } from '../../records/errors'
import { RecentValues } from '../../records/recent-values'
import type { Ending } from '../../tasks/life/ending'
import { visibleParentOf } from '../../tasks/life/listing'
import type { TaskCore } from '../../tasks/life/task-core'
import type { ReporterSettings } from '../settings/settings'

const ATTEMPT_LINES = 50
const INTERRUPT_LINES = 50
/** Whoever pressed Ctrl-C was looking at the last five lines, and needs no more than those. */
const CTRL_C_LINES = 5

/** The output that has been printed: all of a task's, or one command's. An error can pass between reporters. */
const shownOutputs = new WeakSet<TaskCommands | ErrorOutput>()

/**
 * The one record of which errors and which output have been shown. An error is shown once, by the innermost task
 * that it ended. Each `take` method returns what is still to be shown, and counts that as shown from then on.
 */
export class ShownErrors {
  readonly #settings: ReporterSettings
  readonly #lastId: () => number
  /** Each error, with the newest task id at the time. A later top-level task or retry prints the error again. */
  readonly #errors = new WeakMap<object, number>()
  /** A thrown string has no identity, so it is remembered by value, for the parent of the task that showed it. */
  readonly #valuesInside = new WeakMap<TaskCore, RecentValues>()

  constructor(settings: ReporterSettings, lastId: () => number) {
    this.#settings = settings
    this.#lastId = lastId
  }

  has(error: Error): boolean {
    return this.#errors.has(error)
  }

  isNewIn(task: TaskCore, error: unknown): boolean {
    if (hasIdentity(error)) return (this.#errors.get(error) ?? -1) < task.originId
    const holders = task.traits.standsForProgram ? [task, visibleParentOf(task)] : [task]
    return !holders.some((holder) => this.#valuesInside.get(holder)?.has(error))
  }

  /** For a task that has just ended. */
  takeEnding(
    task: TaskCore,
    hasLiveRows: boolean,
  ): { errorLines: string[] | undefined; output: KeptOutput | undefined } {
    const { hasError, error, outcome, output, outputKind } = task.ending as Ending
    const { childProcesses } = task.node
    const errorLines = hasError ? this.#newLinesOf(task, error) : undefined
    const borrowed = errorLines && newOutputBehind(error, childProcesses)
    const interruptLines =
      hasLiveRows && (task.abortedBy?.signal ?? childProcesses?.interruptedBy) === 'SIGINT'
        ? CTRL_C_LINES
        : INTERRUPT_LINES
    const own = outputKind === 'interrupt' && output ? joinOutputs([output], interruptLines) : output
    const shown = borrowed ?? this.ifVisible(own, outputKind === 'kept' ? 'warn' : 'error')
    if (errorLines || (hasError && outcome === 'failed')) this.#add(task, error)
    if (childProcesses && shown && shown !== childProcesses.keptOutput) shownOutputs.add(childProcesses)
    return { errorLines, output: shown }
  }

  /** The end of the output of an attempt that has failed. */
  takeAttempt({ node: { childProcesses } }: TaskCore, error: unknown): KeptOutput | undefined {
    if (!this.#settings.shows('warn')) return undefined
    const whole =
      newOutputBehind(error, childProcesses) ?? this.ifVisible(childProcesses?.allOutput(), 'warn')
    if (childProcesses && whole) shownOutputs.add(childProcesses)
    return whole && joinOutputs([whole], ATTEMPT_LINES)
  }

  /** For an error that has escaped from a run. Returns undefined if a task has shown it. */
  takeEscaped(
    task: TaskCore,
    error: unknown,
    errorLines = this.#newLinesOf(task, error),
  ): { errorLines: string[]; output: KeptOutput | undefined } | undefined {
    if (!errorLines) return undefined
    const output = newOutputBehind(error)
    this.#add(task, error)
    return { errorLines, output }
  }

  /** The output behind an error that the user's code has logged, unless a running task may still show that output. */
  takeLogged(error: Error): KeptOutput | undefined {
    const behind = outputBehind(error)
    if (!behind?.source.hasTaskEnded) return undefined
    const output = newOutputBehind(error)
    shownOutputs.add(behind)
    return output
  }

  /** Returns the output, unless it is empty, is below the level, or was printed as it came. */
  ifVisible(output: KeptOutput | undefined, level: 'warn' | 'error'): KeptOutput | undefined {
    return output?.lines.length && this.#settings.shows(level) && !this.#settings.streamsOutput
      ? output
      : undefined
  }

  #newLinesOf(task: TaskCore, error: unknown): string[] | undefined {
    const settings = this.#settings
    const isNew = (each: unknown): boolean => this.isNewIn(task, each)
    if (!isNew(error)) return undefined
    if (error === undefined) return []
    const describe = settings.shows('debug') && isError(error) ? describeError : explainError
    return settings.redact(describe(error, isNew)).split('\n')
  }

  #add(task: TaskCore, error: unknown): void {
    if (hasIdentity(error)) {
      const behind = outputBehind(error)
      if (behind) shownOutputs.add(behind)
      this.#errors.set(error, this.#lastId())
      return
    }
    const parent = visibleParentOf(task)
    const values = this.#valuesInside.get(parent) ?? new RecentValues()
    values.add(error)
    this.#valuesInside.set(parent, values)
  }
}

/** The output that has to go with an error, because nobody has shown it. `own` is about to show its own output. */
function newOutputBehind(error: unknown, own?: TaskCommands): KeptOutput | undefined {
  const behind = outputBehind(error)
  if (!behind || behind.source === own || shownOutputs.has(behind) || shownOutputs.has(behind.source))
    return undefined
  return behind.output.lines.length > 0 ? behind.output : undefined
}

function hasIdentity(value: unknown): value is object {
  return Object(value) === value
}
