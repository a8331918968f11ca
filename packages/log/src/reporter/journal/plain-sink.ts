import { safeLabel, safeLines, stripStyles } from '@gaugekit/gauge/internal/text'
import type { ErrorReport, Report } from '../../display/reports/report'
import {
  ciTitleOf,
  endLinesOf,
  plainErrorOf,
  startLineOf,
  titleOf,
} from '../../display/scrollback/plain-lines'
import { gutterOf, markOf } from '../../display/words/marks'
import { type KeptOutput, outputLinesOf } from '../../exec/output/kept-output'
import { pathOf } from '../../tasks/life/listing'
import type { Task } from '../../tasks/life/task'
import type { LoneError, Outlets, Sink } from './sink'

/** Lines that are printed as things happen, where rows cannot be redrawn. */
export class PlainSink implements Sink {
  readonly #out: Outlets

  constructor(outlets: Outlets) {
    this.#out = outlets
  }

  get takesLines(): boolean {
    return this.#out.settings.streamsOutput
  }

  began(task: Task): void {
    const { printer, wording, mode } = this.#out
    if (mode() === 'plain') printer.lines([startLineOf(pathOf(task), wording())])
  }

  retrying(task: Task, message: string, output: KeptOutput | undefined): void {
    const { settings, printer, wording, ci } = this.#out
    if (!settings.shows('warn')) return
    printer.record({ level: 'warn', prefix: titleOf(pathOf(task), wording()), message })
    if (output && ci.canFold)
      ci.fold(ciTitleOf(pathOf(task), `attempt ${task.retrying?.attempt}`, wording()), outputLinesOf(output))
    else this.printOutput(output)
  }

  output(task: Task, line: string): void {
    this.printLines(`${safeLabel(this.#out.wording().label(task.name))} ${this.#gutter}`, [line])
  }

  /** Prints a child's lines behind a prefix, in as few writes as it can. A CI command gets no prefix, so that it is obeyed. */
  printLines(prefix: string, lines: string[]): void {
    const { settings, printer } = this.#out
    const ordinary: string[] = []
    for (const line of this.#out.ci.withCommands(lines)) {
      const [safe = ''] = safeLines(line)
      if (settings.escapeCiCommands(safe) === safe) {
        ordinary.push(prefix + safe)
      } else {
        printer.lines(ordinary.splice(0))
        printer.commands([safe])
      }
    }
    printer.lines(ordinary)
  }

  ended(task: Task, report: Report): void {
    const { settings, printer, wording } = this.#out
    // A quiet level asks for failures. A task that only passes on another task's failure adds nothing.
    if (!settings.shows(report.errorLines || report.output || report.timedOut ? 'error' : 'info')) return
    printer.lines(endLinesOf(report, pathOf(task), wording()))
    this.#printBelow(task, report)
  }

  refused(_task: Task, name: string): void {
    const { settings, printer, wording } = this.#out
    const { look, label } = wording()
    if (settings.shows('warn'))
      printer.lines([
        `${markOf('skipped', look)} ${safeLabel(label(name))}  ${look.palette.quiet('skipped: not run')}`,
      ])
  }

  failedAlone(task: Task, failure: LoneError): void {
    const { settings, printer, wording } = this.#out
    if (!settings.shows('error')) return
    printer.record({
      level: 'error',
      prefix: '',
      message: plainErrorOf(failure, wording()).join('\n') || 'failed',
    })
    this.#printBelow(task, failure)
  }

  printOutput(output: KeptOutput | undefined): void {
    const lines = outputLinesOf(output)
    if (this.#out.ci.readsOutput) this.#out.printer.commands(this.#out.ci.withCommands(lines))
    else this.#out.printer.lines(lines.map((line) => `  ${this.#gutter}${line}`))
  }

  #printBelow(task: Task, failure: ErrorReport): void {
    const { output, errorLines } = failure
    this.printOutput(output)
    if (!errorLines || !(output || task.node.commands)) return
    const wording = this.#out.wording()
    const message = stripStyles(plainErrorOf(failure, wording)[0] ?? 'failed')
    this.#out.ci.annotate(ciTitleOf(pathOf(task), message, wording))
  }

  get #gutter(): string {
    const { look } = this.#out.wording()
    return look.palette.quiet(gutterOf(look))
  }
}
