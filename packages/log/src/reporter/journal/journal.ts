import { awaitedTimer, type Clock, systemClock } from '@gaugekit/gauge/internal/process'
import { stripStyles, toText } from '@gaugekit/gauge/internal/text'
import type { Report } from '../../display/reports/report'
import { ciTitleOf } from '../../display/scrollback/plain-lines'
import { waitOf } from '../../display/words/retry-words'
import { failedCommandOf } from '../../exec/exec-error'
import type { KeptOutput } from '../../exec/output/kept-output'
import type { TaskCommands } from '../../exec/task-commands'
import { describeError } from '../../records/errors'
import type { TaskObserver } from '../../tasks/life/collaborators'
import { hasNoRow, hasStartLine, pathOf } from '../../tasks/life/listing'
import type { Retrying } from '../../tasks/life/retrying'
import type { RunningCallback } from '../../tasks/life/running-callback'
import type { Task } from '../../tasks/life/task'
import { ChecklistSink } from './checklist-sink'
import { JsonSink } from './json-sink'
import { LinePrefixes } from './line-prefixes'
import { PlainSink } from './plain-sink'
import { ShownErrors } from './shown-errors'
import type { Outlets, Sink } from './sink'

const MAX_NAMES = 3
const MAX_REFUSALS = 5
const DEFER_HINT =
  'A task that is stopping starts no new work. Register clean-up with task.defer, and not in a finally.'

/** The code for child processes loads when the first one is run. */
const loadCommands = () => require('../../exec/task-commands') as typeof import('../../exec/task-commands')

/** Is notified of what tasks do, asks `ShownErrors` what is new, and passes that to the sinks. */
export class TaskJournal implements TaskObserver<Task> {
  readonly #out: Outlets
  readonly #shown: ShownErrors
  readonly #checklist: ChecklistSink
  readonly #plain: PlainSink
  readonly #warnings = new Set<string>()
  readonly #prefixes = new LinePrefixes()
  #sinks: Sink[] = []
  #lastId = -1
  #refusals = 0

  constructor(outlets: Outlets) {
    this.#out = outlets
    this.#shown = new ShownErrors(outlets.settings, () => this.#lastId)
    this.#checklist = new ChecklistSink(outlets)
    this.#plain = new PlainSink(outlets)
    outlets.recorder.taskErrors = {
      isShown: (error) => this.#shown.has(error),
      printOutputOf: (error) => this.#printOutput(this.#shown.takeLogged(error)),
    }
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

  readonly suspend = (): (() => void) => this.#out.printer.suspension.begin()

  nextId(): number {
    return ++this.#lastId
  }

  warnOnce(message: string): void {
    if (!this.#warnings.has(message)) this.#out.recorder.log('warn', '', undefined, [message])
    this.#warnings.add(message)
  }

  commandsOf(task: Task): TaskCommands {
    task.node.commands ??= this.#createCommands(task)
    return task.node.commands
  }

  began(task: Task): void {
    // A step that is synchronous would otherwise read as waiting for as long as it runs.
    if (task.kind.role === 'step') this.#out.drawNow()
    if (hasStartLine(task)) for (const sink of this.#sinks) sink.began(task)
  }

  willRetry(task: Task, error: unknown): void {
    const message = waitOf(task.retrying as Retrying, this.clock.now(), (text) =>
      this.#out.settings.redact(text),
    )
    const output = this.#shown.takeAttempt(task, error)
    task.node.commands?.sendCiCommands(output)
    for (const sink of this.#sinks) sink.retrying(task, message, output)
    this.#out.reports.clearUnder(task)
  }

  ended(task: Task): void {
    const { reports, mode } = this.#out
    const report = reports.create(task, this.#shown.takeEnding(task, mode() === 'live'))
    task.node.commands?.sendCiCommands(report?.output)
    if (!report) return
    const { errorLines, output } = report
    if (!hasNoRow(task)) {
      for (const sink of this.#sinksFor(report)) sink.ended(task, report)
    } else if (errorLines) {
      for (const sink of this.#sinks) sink.failedAlone(task, { ...report, errorLines })
    } else {
      this.#printOutput(output)
    }
  }

  gaveUp(callbacks: RunningCallback[]): void {
    const names = [...new Set(callbacks.map(({ name }) => toText(name)).filter(Boolean))]
    const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : ''
    const who = names.slice(0, MAX_NAMES).join(', ') + more || 'A callback'
    if (callbacks.length > 0)
      this.#out.recorder.log('warn', who, undefined, ['still running, and no longer waited for'])
  }

  refused(task: Task, name: unknown): void {
    if (!name || ++this.#refusals > MAX_REFUSALS) return
    const { settings, recorder } = this.#out
    const text = settings.redact(toText(name))
    for (const sink of this.#sinks) sink.refused(task, text)
    if (this.#refusals === 1) recorder.log('debug', '', undefined, [DEFER_HINT])
  }

  /** Whether the lines of a task that has ended told of something that went wrong. */
  hasExplained(task: Task): boolean {
    return task.ending !== undefined && this.#out.reports.of(task).mustShow
  }

  /** Prints the tasks that have ended so far, because something is about to take the terminal. */
  printEndedSoFar(root: Task): void {
    if (this.#sinks.includes(this.#checklist)) this.#checklist.printEndedBelow(root)
  }

  /** Prints an error that has escaped from a run, if no task has shown it. */
  printError(task: Task, error: unknown, lines?: string[]): void {
    const shown = this.#shown.takeEscaped(task, error, lines)
    if (!shown) return
    const report = { ...shown, error, failedCommand: failedCommandOf(error, shown.errorLines) }
    for (const sink of this.#sinks) sink.failedAlone(task, report)
  }

  /** Node would have printed this error with its stack, so it shows at any level. */
  printUncaught(task: Task, error: unknown): void {
    const { settings } = this.#out
    const lines = settings.redact(describeError(error)).split('\n')
    const frames = lines.filter((line) => line.startsWith('    at '))
    if (!settings.shows('error') || !settings.stream) console.error(lines.join('\n'))
    if (this.#shown.isNewIn(task, error)) this.printError(task, error, lines)
    else this.printError(task, undefined, ['Nothing has caught that error', ...frames])
  }

  /** For output that has no task's line to stand under. */
  #printOutput(output: KeptOutput | undefined): void {
    if (this.#out.settings.format === 'text') this.#plain.printOutput(output)
  }

  #createCommands(task: Task): TaskCommands {
    const { settings, ci, wording } = this.#out
    const listeners = (isPrinted: boolean): Sink[] =>
      this.#sinks.filter((sink) => sink.takesLines && !(isPrinted && sink instanceof PlainSink))
    return new (loadCommands().TaskCommands)({
      settings,
      ci,
      after: (delay, callback) => this.after(delay, callback),
      suspend: this.suspend,
      foldTitle: (commandLine) => ciTitleOf(pathOf(task), commandLine, wording()),
      lineListener: (isPrinted) => {
        const sinks = listeners(isPrinted)
        return sinks.length > 0 ? (line) => sinks.forEach((sink) => void sink.output(task, line)) : undefined
      },
      linePrinter: (program) => {
        if (settings.format !== 'text' || !settings.shows('info')) return undefined
        const prefix = this.#prefixes.add(toText(task.name) || program, wording())
        return (lines) => this.#plain.printLines(settings.color ? prefix() : stripStyles(prefix()), lines)
      },
      refused: (commandLine) => this.refused(task, commandLine),
      hasEnded: () => task.ending !== undefined || !task.parent,
      printKept: (output) => this.#printOutput(this.#shown.ifVisible(output, 'warn')),
      changed: () => task.node.touch(),
    })
  }

  /** Reports that wait for a checklist get one, even if the rows have gone since. */
  #sinksFor({ inside }: Report): Sink[] {
    return inside.length > 0
      ? this.#sinks.map((sink) => (sink === this.#plain ? this.#checklist : sink))
      : this.#sinks
  }
}
