import { safeLabel, safeLines, stripStyles } from '@gaugekit/gauge/internal/text'
import type { CiLog } from '../../ci/ci-log'
import type { ErrorReport } from '../../display/reports/report'
import {
  ciTitleOf,
  endLinesOf,
  plainErrorOf,
  startLineOf,
  titleOf,
} from '../../display/scrollback/plain-lines'
import type { Wording } from '../../display/words/ending-words'
import { gutterOf, markOf } from '../../display/words/marks'
import { type KeptOutput, outputLinesOf } from '../../exec/output/kept-output'
import type { EventOutput, Path, TaskEvent } from '../lines/events'
import type { Printer } from '../lines/printer'
import type { ReporterSettings } from '../settings/settings'

type EventOf<Type> = Extract<TaskEvent, { type: Type }>

/** Lines that are printed as things happen, and stand alone. */
export class PlainSink {
  readonly #settings: ReporterSettings
  readonly #printer: Printer
  readonly #ci: CiLog
  readonly #wording: () => Wording

  constructor(settings: ReporterSettings, printer: Printer, ci: CiLog, wording: () => Wording) {
    this.#settings = settings
    this.#printer = printer
    this.#ci = ci
    this.#wording = wording
  }

  readonly write: EventOutput = (event) => {
    if (event.type === 'record') return
    const wording = this.#wording()
    switch (event.type) {
      case 'began':
        return this.#printer.lines([startLineOf(event.path, wording)])
      case 'progress':
        return this.#printer.lines([`  ${event.text}`])
      case 'retrying':
        return this.#printRetry(event, wording)
      case 'ended':
        return this.#printEnd(event, wording)
      case 'failed':
        return this.#printFailure(event, wording)
      case 'refused':
        return this.#printRefusal(event.name, wording)
      case 'output':
        return this.#printLines(`${safeLabel(wording.label(event.name))} ${this.#gutter}`, [event.line])
      case 'printed':
        return this.#printLines(event.prefix, event.lines)
      case 'kept':
        return this.#printOutput(event.output)
    }
  }

  #printRetry({ path, attempt, message, output }: EventOf<'retrying'>, wording: Wording): void {
    if (!this.#settings.shows('warn')) return
    this.#printer.record({ level: 'warn', prefix: titleOf(path, wording), message })
    if (output && this.#ci.canFold)
      this.#ci.fold(ciTitleOf(path, `attempt ${attempt}`, wording), outputLinesOf(output))
    else this.#printOutput(output)
  }

  #printEnd({ path, report, hasCommands }: EventOf<'ended'>, wording: Wording): void {
    // A quiet level asks for failures. A task that only passes on another task's failure adds nothing.
    if (!this.#settings.shows(report.errorLines || report.output || report.timedOut ? 'error' : 'info'))
      return
    this.#printer.lines(endLinesOf(report, path, wording))
    this.#printBelow(path, report, hasCommands)
  }

  #printFailure({ path, failure, hasCommands }: EventOf<'failed'>, wording: Wording): void {
    if (!this.#settings.shows('error')) return
    const message = plainErrorOf(failure, wording).join('\n') || 'failed'
    this.#printer.record({ level: 'error', prefix: '', message })
    this.#printBelow(path, failure, hasCommands)
  }

  #printRefusal(name: string, { look, label }: Wording): void {
    const words = `${safeLabel(label(name))}  ${look.palette.quiet('skipped: not run')}`
    if (this.#settings.shows('warn')) this.#printer.lines([`${markOf('skipped', look)} ${words}`])
  }

  /** Prints a child's lines behind a prefix, in as few writes as it can. A CI command gets no prefix, so that it is obeyed. */
  #printLines(prefix: string, lines: string[]): void {
    const printer = this.#printer
    const ordinary: string[] = []
    for (const line of this.#ci.withCommands(lines)) {
      const [safe = ''] = safeLines(line)
      if (this.#settings.escapeCiCommands(safe) === safe) {
        ordinary.push(prefix + safe)
      } else {
        printer.lines(ordinary.splice(0))
        printer.ciCommands([safe])
      }
    }
    printer.lines(ordinary)
  }

  #printOutput(output: KeptOutput | undefined): void {
    const lines = outputLinesOf(output)
    if (this.#ci.readsOutput) this.#printer.ciCommands(this.#ci.withCommands(lines))
    else this.#printer.lines(lines.map((line) => `  ${this.#gutter}${line}`))
  }

  #printBelow(path: Path, failure: ErrorReport, hasCommands: boolean): void {
    const { output, errorLines } = failure
    this.#printOutput(output)
    if (!errorLines || !(output || hasCommands)) return
    const wording = this.#wording()
    const message = stripStyles(plainErrorOf(failure, wording)[0] ?? 'failed')
    this.#ci.annotate(ciTitleOf(path, message, wording))
  }

  get #gutter(): string {
    const { look } = this.#wording()
    return look.palette.quiet(gutterOf(look))
  }
}
