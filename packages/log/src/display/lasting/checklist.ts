import { fit, safeLabel } from '@gaugekit/gauge/internal/text'
import type { Ending } from '../../tasks/life/ending'
import {
  durationOf,
  errorLinesOf,
  foldsOf,
  headlineOf,
  outputLinesOf,
  type Wording,
} from '../words/ending-words'
import { guidesOf, gutterOf, type Lineage, markOf, WIDEST_CHECKLIST } from '../words/marks'

/** The lines that an ended task leaves on a terminal. They are laid out as its rows were, but never cut. */
export function checklistOf(
  ending: Ending,
  width: number,
  wording: Wording,
  lineage: Lineage = [],
): string[] {
  const { look, label } = wording
  const edge = Math.min(width, WIDEST_CHECKLIST)
  const members = ending.inside.toSorted((a, b) => a.id - b.id)
  const folds = foldsOf(ending.folded)
  const lineageAt = (index: number): Lineage => [...lineage, index === members.length + folds.length - 1]
  const guides = (of: Lineage, below = false): string => look.palette.quiet(guidesOf(of, look, below))

  const start = guides(lineage) + headlineOf(ending, safeLabel(label(ending.name)), wording)
  const time = durationOf(ending) ?? ''
  const gap = Math.max(2, edge - fit(start, edge).width - time.length)
  const indent =
    members.length + folds.length > 0 ? guides([...lineage, false], true) : `${guides(lineage, true)}  `
  return [
    time ? start + ' '.repeat(gap) + look.palette.quiet(time) : start,
    ...errorLinesOf(ending, wording).map((line) => indent + line),
    ...outputLinesOf(ending.output).map((line) => indent + look.palette.quiet(gutterOf(look)) + line),
    ...members.flatMap((member, index) => checklistOf(member, width, wording, lineageAt(index))),
    ...folds.map(
      (fold, index) =>
        `${guides(lineageAt(members.length + index))}${markOf(fold.state, look)} ${fold.label}`,
    ),
  ]
}
