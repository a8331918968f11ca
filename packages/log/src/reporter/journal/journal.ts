import { drawableWidth } from '@gaugekit/gauge/internal/output'
import { awaitedTimer, type Clock, systemClock } from '@gaugekit/gauge/internal/process'
import { toText } from '@gaugekit/gauge/internal/text'
import { checklistOf, type Unfinished } from '../../display/lasting/checklist'
import {
  endRecordOf,
  startRecordOf,
  type TaskIdentity,
  type TaskRecord,
} from '../../display/lasting/json-record'
import { endLinesOf, startLineOf, titleOf } from '../../display/lasting/plain-lines'
import { waitOf } from '../../display/words/retry-words'
import { NOWHERE } from '../../outputs/output'
import type { Fields } from '../../records/entry'
import { describeError, explainError, isError, summarizeError } from '../../records/errors'
import type { Journal } from '../../tasks/life/collaborators'
import type { Ending } from '../../tasks/life/ending'
import { hasNoRow, isFolded, isRoot, listedParentOf, pathOf } from '../../tasks/life/listing'
import type { Retrying } from '../../tasks/life/retrying'
import type { Task } from '../../tasks/life/task'
import type { LineLevel } from '../settings/settings'
import type { Outlets } from './outlets'
import type { TaskPrograms } from './programs'
import { ShownErrors } from './shown-errors'

/**
 * Decides where and when a task's start and ending are told. Under live rows, that waits for the end of the
 * top-level task and comes as its checklist. Elsewhere each line is printed as it happens.
 */
export class TaskJournal implements Journal<Task> {
  readonly #out: Outlets
  readonly #shown: ShownErrors
  #ids = 0

  constructor(outlets: Outlets) {
    this.#out = outlets
    this.#shown = new ShownErrors(outlets.recorder.shownErrors)
  }

  get clock(): Clock {
    return this.#out.settings.clock ?? systemClock
  }

  /** A timer that the program waits for. */
  after(delay: number, callback: () => void): () => void {
    return awaitedTimer(this.#out.settings.clock, delay, callback)
  }

  nextId(): number {
    return this.#ids++
  }

  /** The code for child processes loads when the first is run. */
  programsOf(task: Task): TaskPrograms {
    task.node.programs ??= new (require('./programs') as typeof import('./programs')).TaskPrograms(
      task,
      this.#out,
    )
    return task.node.programs as TaskPrograms
  }

  errorLinesOf(task: Task, error: unknown): string[] | undefined {
    const { settings } = this.#out
    const isNews = (each: unknown): boolean => this.#shown.isNewsIn(task, each)
    let lines: string[] | undefined
    if (isNews(error)) {
      const text =
        settings.shows('debug') && isError(error) ? describeError(error, isNews) : explainError(error, isNews)
      lines = error === undefined ? [] : settings.redact(text).split('\n')
    }
    this.#shown.add(task, error, this.#ids)
    return lines
  }

  began(task: Task): void {
    // A step that is synchronous would otherwise read as waiting for as long as it runs.
    if (task.kind.role === 'step') this.#out.drawNow()
    if (!task.name || task.kind.keep === false || isFolded(task)) return
    if (this.#keepsRecords) this.#record(task, startRecordOf(this.#identityOf(task)))
    if (this.#out.mode() === 'plain' && this.#printsText('info'))
      this.#out.printer.lines([startLineOf(pathOf(task), this.#out.wording())])
  }

  /** Under live rows the task's row says it. */
  willRetry(task: Task): void {
    const { settings, printer, wording, mode } = this.#out
    const message = waitOf(task.retrying as Retrying, this.clock.now(), (text) => settings.redact(text))
    const record = { level: 'warn', prefix: this.#identityOf(task).name, message } as const
    task.node.programs?.close('none')
    if (this.#keepsRecords) this.#record(task, record)
    if (mode() !== 'live' && this.#printsText('warn'))
      printer.record({ ...record, prefix: titleOf(pathOf(task), wording()) })
  }

  ended(task: Task): void {
    const error = task.cause
    const ending = task.ending as Ending
    if (hasNoRow(task)) {
      if (task.kind.role === 'run') this.#printRowless(task, ending, error)
      return
    }
    if (!ending.mustShow && leavesNoLine(task, ending)) return
    if (this.#keepsRecords) this.#recordEnding(task, ending, error)
    if (this.#out.mode() === 'live' || ending.inside.length > 0) this.#addToChecklist(task, ending)
    else this.#printPlain(task, ending)
  }

  /** Something is about to take the terminal. What has ended by now happened before that, and so is printed before it. */
  printEndedSoFar(root: Task): void {
    if (this.#out.mode() !== 'live' || !this.#printsText('info')) return
    for (const task of takeEndedBelow(root)) this.#printChecklist(task)
  }

  /** For an error that has escaped a run, if no task has shown it. */
  printError(task: Task, error: unknown): void {
    this.#printErrorLines(task, this.errorLinesOf(task, error), error)
  }

  /** Node would have printed this error with its stack, so it shows at any level. */
  printUncaught(task: Task, error: unknown): void {
    const { settings } = this.#out
    const whole = settings.redact(describeError(error))
    const frames = whole.split('\n').filter((line) => line.startsWith('    at '))
    const lines = this.#shown.isNewsIn(task, error)
      ? whole.split('\n')
      : ['Nothing has caught that error', ...frames]
    this.#shown.add(task, error, this.#ids)
    this.#printErrorLines(task, lines, error)
    if (!settings.shows('error') || !settings.stream) console.error(whole)
  }

  #printRowless(task: Task, ending: Ending, cause: unknown): void {
    this.#printErrorLines(
      task,
      ending.errorLines,
      ending.outcome === 'failed' ? cause : task.node.programs?.lastFailure,
    )
    if (task.node.programs && this.#printsText('error')) this.programsOf(task).printPlain(ending)
  }

  #printErrorLines(task: Task, lines: string[] | undefined, error: unknown): void {
    if (!lines) return
    const { settings, printer } = this.#out
    const record = { level: 'error', prefix: '', message: lines.join('\n') || 'failed' } as const
    if (this.#keepsRecords) this.#record(task, record, isError(error) ? settings.dataOf(error) : undefined)
    if (this.#printsText('error')) printer.record(record)
  }

  #addToChecklist(task: Task, ending: Ending): void {
    const parent = listedParentOf(task)
    // A failure that the checklist has no room for is printed now, so that none is lost.
    if (!isRoot(parent) && (parent.openInside().list(ending) || !ending.mustShow)) return
    if (this.#printsText(ending.mustShow ? 'error' : 'info')) this.#printChecklist(ending)
  }

  #printChecklist(task: Ending | Unfinished): void {
    const { settings, printer, wording } = this.#out
    const width = drawableWidth(settings.stream ?? NOWHERE) - (settings.timestamps ? 25 : 0)
    printer.lines(checklistOf(task, width, wording()))
  }

  #printPlain(task: Task, ending: Ending): void {
    const { printer, wording } = this.#out
    // A quiet level asks for failures, and a task that only passes one on adds nothing to it.
    if (!this.#printsText(ending.errorLines || ending.output || ending.timedOut ? 'error' : 'info')) return
    printer.lines(endLinesOf(ending, pathOf(task), wording()))
    if (task.node.programs) this.programsOf(task).printPlain(ending)
  }

  #printsText(level: LineLevel): boolean {
    return this.#out.settings.format === 'text' && this.#out.settings.shows(level)
  }

  get #keepsRecords(): boolean {
    return this.#out.settings.file !== undefined || this.#out.settings.format === 'json'
  }

  #identityOf(task: Task): TaskIdentity {
    const parent = listedParentOf(task)
    const name = this.#out.settings.redact(toText(task.name))
    return { id: task.id, parent: isRoot(parent) ? null : parent.id, name }
  }

  #recordEnding(task: Task, ending: Ending, cause: unknown): void {
    const error = ending.outcome === 'failed' ? cause : task.node.programs?.lastFailure
    const { settings } = this.#out
    const message = ending.errorLines?.length ? summarizeError(error) : undefined
    const record = endRecordOf(this.#identityOf(task), ending, message, (text) => settings.redact(text))
    this.#record(task, record, ending.errorLines && isError(error) ? settings.dataOf(error) : undefined)
  }

  #record(task: Task, record: TaskRecord, error?: Fields): void {
    const { settings, recorder } = this.#out
    recorder.store(
      { ...record, error, fields: recorder.hideBound(task.fields) },
      settings.shows(record.level),
    )
  }
}

/** The running tasks in which something has ended, each with those endings. */
function takeEndedBelow(parent: Task): Unfinished[] {
  return [...parent.running].flatMap((task) => {
    const below = takeEndedBelow(task)
    if (hasNoRow(task) || (below.length === 0 && task.inside.listed.length === 0)) return below
    const { inside, folded } = task.openInside().takeListed()
    return { id: task.id, name: toText(task.name), folded, inside: [...inside, ...below] }
  })
}

function leavesNoLine(task: Task, { outcome, took }: Ending): boolean {
  const { role, keep = true } = task.kind
  const loopWithNothingToSay = role === 'track' && (!task.name || took === undefined)
  return (!keep && outcome === 'done') || loopWithNothingToSay || isFolded(task)
}
