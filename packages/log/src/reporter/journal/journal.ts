import { awaitedTimer, type Clock, systemClock } from '@gaugekit/gauge/internal/process'
import { waitOf } from '../../display/words/retry-words'
import { joinOutputs } from '../../exec/output/kept-output'
import type { TaskPrograms } from '../../exec/task-commands'
import { describeError, explainError, isError } from '../../records/errors'
import type { Journal } from '../../tasks/life/collaborators'
import type { Ending, KeptOutput } from '../../tasks/life/ending'
import { hasNoRow, leavesNoLine, tellsStart } from '../../tasks/life/listing'
import { partsOf } from '../../tasks/life/make-ending'
import type { Retrying } from '../../tasks/life/retrying'
import type { Task } from '../../tasks/life/task'
import { takeStrayOutputOf, unshownOutputOf } from '../../tasks/life/unshown-output'
import { ChecklistSink } from './checklist-sink'
import { JsonSink } from './json-sink'
import type { Outlets } from './outlets'
import { PlainSink } from './plain-sink'
import { ShownErrors } from './shown-errors'
import type { LoneError, Sink } from './sink'

/** So much of a failed attempt's output is told. The log file has all of it. */
const ATTEMPT_LINES = 50

/** Passes what becomes of tasks to the sinks, and sees that each error is shown once. */
export class TaskJournal implements Journal<Task> {
  readonly #out: Outlets
  readonly #shown: ShownErrors
  readonly #checklist: ChecklistSink
  readonly #plain: PlainSink
  readonly #warnings = new Set<string>()
  #sinks: Sink[] = []
  #ids = 0

  constructor(outlets: Outlets) {
    this.#out = outlets
    this.#shown = new ShownErrors(outlets.recorder.shownErrors)
    this.#checklist = new ChecklistSink(outlets)
    this.#plain = new PlainSink(outlets)
    outlets.recorder.afterError = (error) => this.printOutput(takeStrayOutputOf(error))
  }

  /** Once, and again when the settings have changed. */
  chooseSinks(): void {
    const { settings, mode } = this.#out
    const text = mode() === 'live' ? this.#checklist : this.#plain
    this.#sinks = settings.format === 'json' || settings.file ? [new JsonSink(this.#out)] : []
    if (settings.format === 'text') this.#sinks.push(text)
  }

  get clock(): Clock {
    return this.#out.settings.clock ?? systemClock
  }

  after(delay: number, callback: () => void): () => void {
    return awaitedTimer(this.#out.settings.clock, delay, callback)
  }

  nextId(): number {
    return this.#ids++
  }

  warnOnce(message: string): void {
    if (!this.#warnings.has(message)) this.#out.recorder.log('warn', '', undefined, [message])
    this.#warnings.add(message)
  }

  programsOf(task: Task): TaskPrograms {
    task.node.programs ??= this.#newPrograms(task)
    return task.node.programs as TaskPrograms
  }

  errorLinesOf(task: Task, error: unknown): string[] | undefined {
    const { settings } = this.#out
    const isNews = (each: unknown): boolean => this.#shown.isNewsIn(task, each)
    if (!isNews(error)) return undefined
    const text =
      settings.shows('debug') && isError(error) ? describeError(error, isNews) : explainError(error, isNews)
    return error === undefined ? [] : settings.redact(text).split('\n')
  }

  began(task: Task): void {
    // A step that is synchronous would otherwise read as waiting for as long as it runs.
    if (task.kind.role === 'step') this.#out.drawNow()
    if (tellsStart(task)) for (const sink of this.#sinks) sink.began(task)
  }

  willRetry(task: Task, error: unknown): void {
    const message = waitOf(task.retrying as Retrying, this.clock.now(), (text) =>
      this.#out.settings.redact(text),
    )
    const { programs } = task.node
    const whole =
      this.#out.settings.shows('warn') && (unshownOutputOf(error, programs) ?? programs?.outputFor('all'))
    const output = whole ? joinOutputs([whole], ATTEMPT_LINES) : undefined
    if (programs) this.programsOf(task).expectPrinted(output)
    for (const sink of this.#sinks) sink.retrying(task, message, output)
  }

  ended(task: Task): void {
    const ending = task.ending as Ending
    const { error, errorLines, output } = ending
    if (errorLines || (ending.outcome === 'failed' && !hasNoRow(task)))
      this.#shown.add(task, error, this.#ids)
    if (task.node.programs) this.programsOf(task).expectPrinted(output)
    if (!hasNoRow(task)) {
      if (ending.mustShow || !leavesNoLine(task))
        for (const sink of this.#sinksFor(ending)) sink.ended(task, ending)
    } else if (errorLines) {
      this.#tellAlone(task, { ...ending, errorLines })
    } else {
      this.printOutput(output)
    }
  }

  printOutput(output: KeptOutput | undefined): void {
    if (this.#out.settings.format === 'text') this.#plain.printOutput(output)
  }

  /** Something is about to take the terminal. */
  printEndedSoFar(root: Task): void {
    if (this.#sinks.includes(this.#checklist)) this.#checklist.printEndedBelow(root)
  }

  /** For an error that has escaped a run, if no task has shown it. */
  printError(task: Task, error: unknown, errorLines = this.errorLinesOf(task, error)): void {
    if (!errorLines) return
    const output = unshownOutputOf(error)
    this.#shown.add(task, error, this.#ids)
    this.#tellAlone(task, { error, errorLines, output, failedCommand: partsOf(error, errorLines) })
  }

  /** Node would have printed this error with its stack, so it shows at any level. */
  printUncaught(task: Task, error: unknown): void {
    const { settings } = this.#out
    const lines = settings.redact(describeError(error)).split('\n')
    const frames = lines.filter((line) => line.startsWith('    at '))
    if (!settings.shows('error') || !settings.stream) console.error(lines.join('\n'))
    if (this.#shown.isNewsIn(task, error)) this.printError(task, error, lines)
    else this.printError(task, undefined, ['Nothing has caught that error', ...frames])
  }

  /** The code for child processes loads when the first is run. */
  #newPrograms(task: Task): TaskPrograms {
    return new (
      require('../../exec/task-commands') as typeof import('../../exec/task-commands')
    ).TaskPrograms(task, this.#out, () => this.#sinks)
  }

  /** Endings that wait for a checklist get one, even if the rows have gone since. */
  #sinksFor({ inside }: Ending): Sink[] {
    return inside.length > 0
      ? this.#sinks.map((sink) => (sink === this.#plain ? this.#checklist : sink))
      : this.#sinks
  }

  #tellAlone(task: Task, error: LoneError): void {
    for (const sink of this.#sinks) sink.failedAlone(task, error)
  }
}
