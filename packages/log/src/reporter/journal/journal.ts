import { awaitedTimer, type Clock, systemClock } from '@gaugekit/gauge/internal/process'
import type { Slot, Summary } from '@gaugekit/gauge/internal/rows'
import { toText } from '@gaugekit/gauge/internal/text'
import { outputIn } from '../../display/outlines/tails'
import { failedCleanUpsIn, holdReport, takeEndedBelow } from '../../display/reports/due-reports'
import type { Report } from '../../display/reports/report'
import type { Reports } from '../../display/reports/reports'
import { waitOf } from '../../display/words/retry-words'
import { failedCommandOf } from '../../exec/exec-error'
import { joinOutputs, type KeptOutput } from '../../exec/output/kept-output'
import { describeError } from '../../records/errors'
import type { TaskObserver } from '../../tasks/life/collaborators'
import { hasNoRow, hasStartLine, isRoot, pathOf, visibleParentOf } from '../../tasks/life/listing'
import type { Retrying } from '../../tasks/life/retrying'
import type { RunningCallback } from '../../tasks/life/running-callback'
import type { TaskCore } from '../../tasks/life/task-core'
import type { LoneError, Path } from '../lines/events'
import type { Outputs } from '../lines/outputs'
import { NO_CONTEXT, type Recorder } from '../lines/recorder'
import type { ReporterSettings } from '../settings/settings'
import { ShownErrors } from './shown-errors'
import { TaskRecords } from './task-records'

const MAX_NAMES = 3
const MAX_REFUSALS = 5
/** Under live rows, so many lines of a failed attempt's output are printed. */
const ATTEMPT_LINES = 5
const DEFER_HINT =
  'A task that is stopping starts no new work. Register clean-up with task.defer, and not in a finally.'

/** What the journal needs of the live rows. */
export interface Rows {
  readonly mode: Slot['mode']
  drawNow(): void
}

/** Is notified of what tasks do, asks `ShownErrors` what is new, and writes that to the outputs as events. */
export class TaskJournal implements TaskObserver<TaskCore> {
  /** Is there only under `remember`. */
  memory: { began(task: TaskCore): void; ended(task: TaskCore, now: number): void } | undefined

  readonly #settings: ReporterSettings
  readonly #outputs: Outputs
  readonly #recorder: Recorder
  readonly #reports: Reports
  readonly #rows: () => Rows
  readonly #shown: ShownErrors
  readonly #taskRecords: TaskRecords
  readonly #warnings = new Set<string>()
  readonly #lastAttempts = new WeakMap<TaskCore, string | undefined>()
  #lastId = -1
  #refusals = 0

  constructor(
    settings: ReporterSettings,
    outputs: Outputs,
    recorder: Recorder,
    reports: Reports,
    rows: () => Rows,
  ) {
    this.#settings = settings
    this.#outputs = outputs
    this.#recorder = recorder
    this.#reports = reports
    this.#rows = rows
    this.#shown = new ShownErrors(settings, () => this.#lastId)
    this.#taskRecords = new TaskRecords(settings, outputs, recorder)
    recorder.taskErrors = {
      isShown: (error) => this.#shown.has(error),
      printOutputOf: (error) => this.#printOutput(this.#shown.takeLogged(error)),
    }
  }

  get clock(): Clock {
    return this.#settings.clock ?? systemClock
  }

  after(delay: number, callback: () => void): () => void {
    return awaitedTimer(this.#settings.clock, delay, callback)
  }

  nextId(): number {
    return ++this.#lastId
  }

  warnOnce(message: string): void {
    if (!this.#warnings.has(message)) this.#recorder.warn(message)
    this.#warnings.add(message)
  }

  began(task: TaskCore): void {
    this.memory?.began(task)
    // A step that is synchronous would otherwise read as waiting for as long as it runs.
    if (task.traits.holdsUpList) this.#rows().drawNow()
    if (!hasStartLine(task)) return
    this.#records?.began(task)
    if (this.#rows().mode === 'plain') this.#outputs.write({ type: 'began', path: this.#pathOf(task) })
  }

  progressed({ label, text, completed }: Summary): void {
    const record = { level: 'progress', prefix: label, message: text, completed, run: this.#settings.run }
    this.#outputs.write({ type: 'record', record, isShown: true, isForStreamOnly: true })
    this.#outputs.write({ type: 'progress', text })
  }

  /** The function that takes each line of a command's output as it comes, if some output wants the lines. */
  lineListenerOf(task: TaskCore, isPrinted: boolean): ((line: string) => void) | undefined {
    const prints = this.#settings.streamsOutput && !isPrinted
    if (!prints && !this.#outputs.keeps('debug')) return undefined
    return (line) => {
      this.#records?.output(task, line)
      if (prints) this.#outputs.write({ type: 'output', name: this.#redact(task.name), line })
    }
  }

  willRetry(task: TaskCore, error: unknown): void {
    const retrying = task.retrying as Retrying
    const message = waitOf(retrying, this.clock.now(), (text) => this.#redact(text))
    const output = this.#shown.takeAttempt(task, error)
    task.node.childProcesses?.sendCiCommands(output)
    this.#records?.retrying(task, message, output)
    const event = { type: 'retrying', path: this.#pathOf(task), attempt: retrying.attempt, message } as const
    if (this.#isLive) {
      // The row shows the retry, and then forgets the attempt, so its output and any failed clean-up are printed.
      const brief = this.#newOutputOfAttempt(task, output)
      if (brief) this.#outputs.write({ ...event, output: brief })
      for (const report of failedCleanUpsIn(this.#reports.under(task).listed)) this.#printChecklist(report)
    } else {
      this.#outputs.write({ ...event, output })
    }
    this.#reports.clearUnder(task)
  }

  ended(task: TaskCore): void {
    this.memory?.ended(task, this.clock.now())
    const report = this.#reports.create(task, this.#shown.takeEnding(task, this.#isLive))
    task.node.childProcesses?.sendCiCommands(report?.output)
    if (!report) return
    const { errorLines, output } = report
    if (!hasNoRow(task)) this.#printEnd(task, report)
    else if (errorLines) this.#printLoneError(task, { ...report, errorLines })
    else this.#printOutput(output)
  }

  stillWaiting(callbacks: RunningCallback[]): void {
    this.#warnOf(callbacks, 'still running after its abort, so clean-up has to wait')
  }

  gaveUp(callbacks: RunningCallback[]): void {
    this.#warnOf(callbacks, 'still running, and no longer waited for')
  }

  passedOver(name: string): void {
    this.#recorder.warn('not run, because a later attempt has succeeded', name)
  }

  stdinEnded(): void {
    this.warnOnce('stdin has ended, so the open prompt may never get an answer')
  }

  refused(task: TaskCore, givenName: unknown): void {
    if (!givenName || ++this.#refusals > MAX_REFUSALS) return
    const name = this.#redact(givenName)
    this.#records?.refused(task, name)
    this.#outputs.write({ type: 'refused', name })
    if (this.#refusals === 1) this.#recorder.log('debug', '', NO_CONTEXT, [DEFER_HINT])
  }

  /** Whether the lines of a task that has ended told of something that went wrong. */
  hasExplained(task: TaskCore): boolean {
    return task.ending !== undefined && this.#reports.of(task).mustShow
  }

  /** Prints the tasks that have ended so far, because something is about to take the terminal. */
  printEndedSoFar(root: TaskCore): void {
    if (!this.#isLive) return
    for (const task of takeEndedBelow(root, this.#reports)) this.#outputs.write({ type: 'checklist', task })
  }

  /** Prints an error that has escaped from a run, if no task has shown it. */
  printError(task: TaskCore, error: unknown, lines?: string[]): void {
    const shown = this.#shown.takeEscaped(task, error, lines)
    if (shown)
      this.#printLoneError(task, { ...shown, error, failedCommand: failedCommandOf(error, shown.errorLines) })
  }

  /** Node would have printed this error with its stack, so it shows at any level. */
  printUncaught(task: TaskCore, error: unknown): void {
    const settings = this.#settings
    const lines = settings.redact(describeError(error)).split('\n')
    const frames = lines.filter((line) => line.startsWith('    at '))
    if (!settings.shows('error') || !settings.stream) console.error(lines.join('\n'))
    if (this.#shown.isNewIn(task, error)) this.printError(task, error, lines)
    else this.printError(task, undefined, ['Nothing has caught that error', ...frames])
  }

  /** Tells the user which file to send, since its name is new in each run. */
  printLogPath(): void {
    const { fileInFolder, run } = this.#settings
    if (!fileInFolder) return
    const text = this.#redact(`The log of this run is in ${fileInFolder}`)
    const record = { level: 'info', prefix: '', message: text, run }
    this.#outputs.write({
      type: 'record',
      record,
      text,
      isShown: this.#settings.shows('error'),
      isForStreamOnly: true,
    })
  }

  /** Prints the output of a command with `keep` that has outlived its task. */
  printKept(output: KeptOutput): void {
    this.#printOutput(this.#shown.ifVisible(output, 'warn'))
  }

  /** Undefined while no output takes data, so that no record is made in vain. */
  get #records(): TaskRecords | undefined {
    return this.#outputs.takesData ? this.#taskRecords : undefined
  }

  get #isLive(): boolean {
    return this.#rows().mode === 'live'
  }

  #warnOf(callbacks: RunningCallback[], message: string): void {
    const names = [...new Set(callbacks.map(({ name }) => toText(name)).filter(Boolean))]
    const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : ''
    const who = names.slice(0, MAX_NAMES).join(', ') + more || 'A callback'
    if (callbacks.length > 0) this.#recorder.warn(message, who)
  }

  #printEnd(task: TaskCore, report: Report): void {
    this.#records?.ended(task, report)
    // Reports that wait for a checklist get one, even if the rows have gone since.
    if (!this.#isLive && report.inside.length === 0) {
      this.#outputs.write({
        type: 'ended',
        path: this.#pathOf(task),
        report,
        hasCommands: Boolean(task.node.childProcesses),
      })
    } else if (isRoot(visibleParentOf(task))) {
      this.#printChecklist(report)
    } else {
      for (const due of holdReport(task, report, this.#reports))
        this.#outputs.write({ type: 'checklist', task: due })
    }
  }

  #printChecklist(report: Report): void {
    if (this.#settings.shows(report.mustShow ? 'error' : 'info'))
      this.#outputs.write({ type: 'checklist', task: report })
  }

  #printLoneError(task: TaskCore, failure: LoneError): void {
    this.#records?.failedAlone(task, failure)
    this.#outputs.write({
      type: 'failed',
      path: this.#pathOf(task),
      failure,
      hasCommands: Boolean(task.node.childProcesses),
    })
  }

  #printOutput(output: KeptOutput | undefined): void {
    if (output) this.#outputs.write({ type: 'kept', output })
  }

  /** The last lines of a failed attempt, unless the attempt before had the same, as in a poll. */
  #newOutputOfAttempt(task: TaskCore, own: KeptOutput | undefined): KeptOutput | undefined {
    const whole = outputIn({ output: own, inside: this.#reports.under(task).listed })
    const output = whole && joinOutputs([whole], ATTEMPT_LINES)
    const text = output?.lines.join('\n')
    const isNew = text && text !== this.#lastAttempts.get(task)
    this.#lastAttempts.set(task, text)
    return isNew ? output : undefined
  }

  #pathOf(task: TaskCore): Path {
    return pathOf(task).map((name) => this.#redact(name))
  }

  #redact(text: unknown): string {
    return this.#settings.redact(toText(text))
  }
}
