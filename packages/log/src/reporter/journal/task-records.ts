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
import type { TaskCore } from '../../tasks/life/task-core'
import type { LoneError } from '../lines/events'
import type { Outputs } from '../lines/outputs'
import type { Recorder } from '../lines/recorder'
import type { ReporterSettings } from '../settings/settings'

/** Makes records of what tasks do, for the outputs that take data. */
export class TaskRecords {
  readonly #settings: ReporterSettings
  readonly #outputs: Outputs
  readonly #recorder: Recorder

  constructor(settings: ReporterSettings, outputs: Outputs, recorder: Recorder) {
    this.#settings = settings
    this.#outputs = outputs
    this.#recorder = recorder
  }

  began(task: TaskCore): void {
    this.#write(task, startRecordOf(this.#identityOf(task)))
  }

  retrying(task: TaskCore, message: string, output: KeptOutput | undefined): void {
    this.#showLate(task, output)
    this.#write(task, { level: 'warn', prefix: this.#nameOf(task), message })
  }

  output(task: TaskCore, line: string): void {
    const isShown = this.#settings.streamsOutput
    this.#outputs.write({ type: 'record', record: this.#outputRecordOf(task, line), isShown })
  }

  ended(task: TaskCore, report: Report): void {
    const { error, errorLines, took } = report
    const identity = this.#identityOf(task)
    // Success would have left no record, so no start record was written when the task began.
    if (task.name && !hasStartLine(task) && !isFolded(task) && took !== undefined)
      this.#write(task, { ...startRecordOf(identity), time: Date.now() - Math.round(took) })
    this.#showLate(task, report.output)
    const message = errorLines?.length ? summarizeError(error) : undefined
    const record = endRecordOf(identity, report, message, (text) => this.#settings.redact(text))
    this.#write(task, record, errorLines && error)
  }

  refused(task: TaskCore, name: string): void {
    this.#write(task, { level: 'warn', prefix: name, message: 'skipped: not run' })
  }

  failedAlone(task: TaskCore, { error, errorLines, output }: LoneError): void {
    this.#showLate(task, output)
    this.#write(task, { level: 'error', prefix: '', message: errorLines.join('\n') || 'failed' }, error)
  }

  /** At a quiet level the stream has not had these lines. The file has. */
  #showLate(task: TaskCore, output: KeptOutput | undefined): void {
    for (const line of outputLinesOf(output)) {
      const record = this.#outputRecordOf(task, line)
      this.#outputs.write({ type: 'record', record, isShown: true, isForStreamOnly: true })
    }
  }

  #write(task: TaskCore, words: TaskRecord, error?: unknown): void {
    const settings = this.#settings
    const data = isError(error) ? settings.dataOf(error) : undefined
    const record = { ...words, error: data, fields: this.#recorder.hideBound(task.fields), run: settings.run }
    this.#outputs.write({ type: 'record', record, isShown: settings.shows(words.level) })
  }

  #outputRecordOf(task: TaskCore, message: string): Entry {
    const fields = this.#recorder.hideBound(task.fields)
    return { level: 'output', prefix: this.#nameOf(task), message, fields, run: this.#settings.run }
  }

  #identityOf(task: TaskCore): TaskIdentity {
    const parent = visibleParentOf(task)
    return { id: task.id, parent: isRoot(parent) ? null : parent.id, name: this.#nameOf(task) }
  }

  #nameOf(task: TaskCore): string {
    return this.#settings.redact(toText(task.name))
  }
}
