// Where rows cannot be redrawn, a task's start and end stand alone, and so name the tasks above it too.
import { FIGURES } from '@gaugekit/gauge/internal/figures'
import { safeLabel } from '@gaugekit/gauge/internal/text'
import type { Report } from '../reports/report'
import { errorBelow, errorLinesOf, stateOf, type Wording, wordsOf } from '../words/ending-words'
import { markOf, showsDurations } from '../words/marks'
import { commandLinesOf } from './fitting'

/** A log has no width, but most windows that show one have about this many columns. */
const COMMAND_LINE_CELLS = 116

export function titleOf(path: unknown[], { look, label }: Wording): string {
  const names = path.map((name) => safeLabel(label(name)))
  return names.filter(Boolean).join(look.unicode ? ' › ' : ' > ')
}

/** The title of a CI fold or annotation: the task's path, and then the text. */
export function ciTitleOf(path: unknown[], text: string, wording: Wording): string {
  return [titleOf(path, wording), text].filter(Boolean).join(': ')
}

export function startLineOf(path: unknown[], wording: Wording): string {
  return `${markOf('started', wording.look)} ${titleOf(path, wording)}`
}

export function endLinesOf(report: Report, path: unknown[], wording: Wording): string[] {
  const [words, ...summary] = wordsOf(report, titleOf(path, wording), wording)
  const headline = `${markOf(stateOf(report), wording.look)} ${words}`
  const time =
    showsDurations(wording.look) &&
    report.took !== undefined &&
    report.outcome !== 'skipped' &&
    timeOf(report.took)
  return [
    time ? `${headline} ${wording.look.palette.quiet(`(${time})`)}` : headline,
    ...[...summary, ...plainErrorOf(errorBelow(report), wording)].map((line) => `  ${line}`),
  ]
}

/** A command's error is how it ended, and then as much of the command as a line holds. */
export function plainErrorOf(
  report: Pick<Report, 'errorLines' | 'failedCommand'>,
  wording: Wording,
): string[] {
  const { failedCommand } = report
  return failedCommand
    ? commandLinesOf(failedCommand, COMMAND_LINE_CELLS, wording)
    : errorLinesOf(report, wording)
}

/** Scripts read these lines, so their times keep their form. */
export function timeOf(took: number): string {
  if (took < 100) return `${Math.round(took)}ms`
  return took < 9950 ? `${(took / 1000).toFixed(1)}s` : FIGURES.elapsed({ elapsed: Math.round(took / 1000) })
}
