import { fit, safeLabel } from '@gaugekit/gauge/internal/text'
import { outputLinesOf } from '../../exec/output/kept-output'
import type { Report } from '../reports/report'
import { durationOf, errorLinesOf, foldsOf, stateOf, type Wording, wordsOf } from '../words/ending-words'
import {
  guidesOf,
  gutterOf,
  type Lineage,
  MAX_CHECKLIST_WIDTH,
  type Mark,
  markOf,
  showsDurations,
} from '../words/marks'
import { commandLinesOf, wrapIn } from './fitting'

const GAP = 2

/** A task that still runs, above those of its tasks that have ended. */
export interface Unfinished extends Pick<Report, 'id' | 'name' | 'folded'> {
  readonly outcome?: undefined
  readonly inside: readonly (Report | Unfinished)[]
}

/** The lines that a task leaves on a terminal. They are laid out as its rows were, but wrap, and are never cut. */
export function checklistOf(
  task: Report | Unfinished,
  width: number,
  wording: Wording,
  lineage: Lineage = [],
): string[] {
  const { look, label } = wording
  const members = task.inside.toSorted((a, b) => a.id - b.id)
  const folds = foldsOf(task.folded)
  const count = members.length + folds.length
  const lineageAt = (index: number): Lineage => [...lineage, index === count - 1]
  const { quiet } = look.palette

  const lead = (of: Lineage, mark: Mark): string => `${quiet(guidesOf(of, look))}${markOf(mark, look)} `
  const start = lead(lineage, task.outcome ? stateOf(task) : 'started')
  const margin = fit(start, 9999).width
  const passing = guidesOf(count > 0 ? [...lineage, false] : lineage, look, true)
  const indent = quiet(passing) + ' '.repeat(Math.max(0, margin - passing.length))
  const room = width - Math.max(margin, passing.length)

  const name = safeLabel(label(task.name))
  const time = (task.outcome && showsDurations(look) && durationOf(task)) || ''
  const [first = '', ...rest] = wrapIn(
    task.outcome ? wordsOf(task, name, wording) : name,
    room - (time ? GAP + time.length : 0),
  )
  const timeAfter = (line: string): string => {
    const gap = Math.min(width, MAX_CHECKLIST_WIDTH) - margin - fit(line, width).width - time.length
    return time && ' '.repeat(Math.max(line ? GAP : 0, gap)) + quiet(time)
  }
  // A path is not wrapped, so it may leave no room, and the terminal would then break the time.
  const isTimeBeside = !time || fit(first, width).width + GAP + time.length <= room
  const below = task.outcome
    ? [
        ...(task.failedCommand
          ? commandLinesOf(task.failedCommand, room, wording)
          : errorLinesOf(task, wording).flatMap((line) => wrapIn(line, room))),
        ...outputLinesOf(task.output).map((line) => quiet(gutterOf(look)) + line),
      ]
    : []
  return [
    start + first + (isTimeBeside ? timeAfter(first) : ''),
    ...[...rest, ...(isTimeBeside ? [] : [timeAfter('')]), ...below].map((line) => indent + line),
    ...members.flatMap((member, index) => checklistOf(member, width, wording, lineageAt(index))),
    ...folds.map((fold, index) => lead(lineageAt(members.length + index), fold.state) + fold.label),
  ]
}
