import { fit } from '@gaugekit/gauge/internal/fitting'
import { safeLabel } from '@gaugekit/gauge/internal/text'
import { outputLinesOf } from '../../exec/output/kept-output'
import type { Report, Unfinished } from '../reports/report'
import {
  durationOf,
  errorBelow,
  errorLinesOf,
  failuresOf,
  foldsOf,
  stateOf,
  type Wording,
  wordsOf,
} from '../words/ending-words'
import { guidesOf, gutterOf, type Lineage, type Mark, markOf, showsDurations } from '../words/marks'
import { commandLinesOf, wrapIn } from './fitting'

const GAP = 2
const MAX_FAILURES_WITHOUT_TOTAL = 10

/**
 * The lines that a task leaves on a terminal. They are laid out as its rows were, but wrap, and are never cut.
 * `open` has the ids of the tasks whose headings stand just above. Their lists go on, and close with their result.
 */
export function checklistOf(
  task: Report | Unfinished,
  width: number,
  wording: Wording,
  open: ReadonlySet<number>,
  lineage: Lineage = [],
): string[] {
  const isOpen = open.has(task.id)
  const rank = ({ id, outcome }: Report | Unfinished): number => (open.has(id) ? -1 : outcome ? 0 : 1)
  const members = task.inside.toSorted((a, b) => rank(a) - rank(b) || a.id - b.id)
  const running = members.filter((member) => rank(member) > 0)
  const folds = foldsOf(task.folded)
  const count = members.length + folds.length
  let position = 0
  const next = (): Lineage => [...lineage, ++position === count && task.outcome !== undefined && !isOpen]
  const listOf = (some: typeof members): string[] =>
    some.flatMap((member) => checklistOf(member, width, wording, open, next()))
  const list = [
    ...listOf(members.slice(0, members.length - running.length)),
    ...folds.map((fold) => leadOf(next(), fold.state, wording) + fold.label),
    ...listOf(running),
  ]
  if (!isOpen) return [...headingOf(task, width, wording, lineage, count > 0), ...list]
  return task.outcome ? [...list, ...headingOf(task, width, wording, [...lineage, true], false)] : list
}

function leadOf(lineage: Lineage, mark: Mark, { look }: Wording): string {
  return `${look.palette.quiet(guidesOf(lineage, look))}${markOf(mark, look)} `
}

/** A task's own lines: its mark, name and time, and below them its error and output. */
function headingOf(
  task: Report | Unfinished,
  width: number,
  wording: Wording,
  lineage: Lineage,
  hasList: boolean,
): string[] {
  const { look, label } = wording
  const { quiet } = look.palette

  const start = leadOf(lineage, task.outcome ? stateOf(task) : 'started', wording)
  const margin = fit(start, 9999).width
  const passing = guidesOf(hasList ? [...lineage, false] : lineage, look, true)
  const indent = quiet(passing) + ' '.repeat(Math.max(0, margin - passing.length))
  const room = width - Math.max(margin, passing.length)

  const name = safeLabel(label(task.name))
  const time = (task.outcome && showsDurations(look) && durationOf(task)) || ''
  const [headline = '', ...summary] = task.outcome ? wordsOf(task, name, wording) : [name]
  const words = wrapIn(headline, room)
  const last = words.at(-1) ?? ''
  if (time && fit(last, width).width + GAP + time.length <= room)
    words.splice(-1, 1, last + ' '.repeat(GAP) + quiet(time))
  else if (time) words.push(quiet(time))
  const [first = '', ...rest] = words
  const below = task.outcome
    ? [
        ...summary.flatMap((line) => wrapIn(line, room)),
        ...(task.failedCommand
          ? commandLinesOf(task.failedCommand, room, wording)
          : errorLinesOf(errorBelow(task), wording).flatMap((line) => wrapIn(line, room))),
        ...outputLinesOf(task.output).map((line) => quiet(gutterOf(look)) + line),
      ]
    : []
  return [start + first, ...[...rest, ...below].map((line) => indent + line)]
}

/** A line that counts the failures of a long list again, since its heading has scrolled away by then. */
export function totalLineOf(top: Report, open: ReadonlySet<number>, wording: Wording): string[] {
  const worstIn = (report: Report): Report =>
    report.inside
      .map(worstIn)
      .reduce((a, b) => (b.children.outcomes.failed > a.children.outcomes.failed ? b : a), report)
  const worst = worstIn(top)
  const endsWithTotal = worst === top && open.has(top.id)
  if (worst.children.outcomes.failed <= MAX_FAILURES_WITHOUT_TOTAL || endsWithTotal) return []
  const words = [safeLabel(wording.label(worst.name)), failuresOf(worst)].filter(Boolean).join('  ')
  return [leadOf([], 'failed', wording) + words]
}
