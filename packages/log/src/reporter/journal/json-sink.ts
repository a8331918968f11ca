import { toText } from '@gaugekit/gauge/internal/text'
import type { Report } from '../../display/reports/report'
import {
  endRecordOf,
  startRecordOf,
  type TaskIdentity,
  type TaskRecord,
} from '../../display/scrollback/json-record'
import { type KeptOutput, outputLinesOf } from '../../exec/output/kept-output'
import type { Entry } from '../../records/entry'
import { isError, summarizeError } from '../../records/errors'
import { hasStartLine, isFolded, isRoot, visibleParentOf } from '../../tasks/life/listing'
import type { Task } from '../../tasks/life/task'
import type { LoneError, Outlets, Sink } from './sink'

/** Records, for the log file and for a stream that takes JSON. */
export class JsonSink implements Sink {
  readonly #out: Outlets

  constructor(outlets: Outlets) {
    this.#out = outlets
  }

  get takesLines(): boolean {
    return this.#out.settings.file !== undefined || this.#out.settings.streamsOutput
  }

  began(task: Task): void {
    this.#record(task, startRecordOf(this.#identityOf(task)))
  }

  retrying(task: Task, message: string, output: KeptOutput | undefined): void {
    this.#printLate(task, output)
    this.#record(task, { level: 'warn', prefix: this.#nameOf(task), message })
  }

  output(task: Task, line: string): void {
    this.#out.recorder.store(this.#entryOf(task, line), this.#out.settings.streamsOutput)
  }

  ended(task: Task, report: Report): void {
    const { error, errorLines, took } = report
    const identity = this.#identityOf(task)
    // Success would have left no record, so no start record was written when the task began.
    if (task.name && !hasStartLine(task) && !isFolded(task) && took !== undefined)
      this.#record(task, { ...startRecordOf(identity), time: Date.now() - Math.round(took) })
    this.#printLate(task, report.output)
    const message = errorLines?.length ? summarizeError(error) : undefined
    const record = endRecordOf(identity, report, message, (text) => this.#out.settings.redact(text))
    this.#record(task, record, errorLines && error)
  }

  refused(task: Task, name: string): void {
    this.#record(task, { level: 'warn', prefix: name, message: 'skipped: not run' })
  }

  failedAlone(task: Task, { error, errorLines, output }: LoneError): void {
    this.#printLate(task, output)
    this.#record(task, { level: 'error', prefix: '', message: errorLines.join('\n') || 'failed' }, error)
  }

  /** At a quiet level the stream has not had these lines. The file has. */
  #printLate(task: Task, output: KeptOutput | undefined): void {
    if (this.#out.settings.format !== 'json') return
    for (const line of outputLinesOf(output)) this.#out.printer.json(this.#entryOf(task, line))
  }

  #record(task: Task, record: TaskRecord, error?: unknown): void {
    const { settings, recorder } = this.#out
    const data = isError(error) ? settings.dataOf(error) : undefined
    recorder.store(
      { ...record, error: data, fields: recorder.hideBound(task.fields) },
      settings.shows(record.level),
    )
  }

  #entryOf(task: Task, message: string): Entry {
    return {
      level: 'output',
      prefix: this.#nameOf(task),
      message,
      fields: this.#out.recorder.hideBound(task.fields),
    }
  }

  #identityOf(task: Task): TaskIdentity {
    const parent = visibleParentOf(task)
    return { id: task.id, parent: isRoot(parent) ? null : parent.id, name: this.#nameOf(task) }
  }

  #nameOf(task: Task): string {
    return this.#out.settings.redact(toText(task.name))
  }
}
