import type { Look } from '@gaugekit/gauge/internal/look'
import { fit, safeLabel, safeLines } from '@gaugekit/gauge/internal/text'
import { listedParentOf } from '../../tasks/life/listing'
import type { TaskWork } from '../../tasks/life/task-work'
import { WIDEST_CHECKLIST } from '../outlines/reporter-outline'
import { detailOf, durationOf, foldsOf } from '../words/ending-words'
import { guidesOf, gutterOf, type Lineage, markOf } from '../words/marks'

export interface Wording {
  look: Look
  /** A name or a message as text, without its secrets, and without its colour where there is none. */
  label(text: unknown): string
}

/** The lines that an ended task leaves on a terminal. They are laid out as its rows were, but never cut. */
export function checklistOf(
  task: TaskWork,
  width: number,
  wording: Wording,
  lineage: Lineage = [],
): string[] {
  const { look } = wording
  const edge = Math.min(width, WIDEST_CHECKLIST)
  const members = (task.history?.lines ?? []).toSorted((a, b) => a.id - b.id)
  const folds = foldsOf(task)
  const lineageAt = (index: number): Lineage => [...lineage, index === members.length + folds.length - 1]
  const guides = (of: Lineage, below = false): string => look.palette.quiet(guidesOf(of, look, below))

  const start = guides(lineage) + headlineOf(task, task.name ?? '', wording)
  const time = durationOf(task) ?? ''
  const gap = Math.max(2, edge - fit(start, edge).width - time.length)
  const indent =
    members.length + folds.length > 0 ? guides([...lineage, false], true) : `${guides(lineage, true)}  `
  return [
    time ? start + ' '.repeat(gap) + look.palette.quiet(time) : start,
    ...errorLinesOf(task, wording).map((line) => indent + line),
    ...outputLinesOf(task.lastOutput).map((line) => indent + look.palette.quiet(gutterOf(look)) + line),
    ...members.flatMap((member, index) => checklistOf(member, width, wording, lineageAt(index))),
    ...folds.map(
      ({ state, label }, index) =>
        `${guides(lineageAt(members.length + index))}${markOf(state, look)} ${label}`,
    ),
  ]
}

/** The lines for a task's start or end where they stand alone, and so name the tasks above it too. */
export function standaloneLinesOf(task: TaskWork, wording: Wording): string[] {
  const headline = headlineOf(task, pathOf(task, wording), wording)
  const time = task.outcome && durationOf(task)
  return [
    time ? `${headline} ${wording.look.palette.quiet(`(${time})`)}` : headline,
    ...errorLinesOf(task, wording).map((line) => `  ${line}`),
  ]
}

function headlineOf(task: TaskWork, name: string, { look, label }: Wording): string {
  const detail = task.outcome ? safeLabel(label(detailOf(task))) : ''
  const words = [safeLabel(label(name)), detail && look.palette.quiet(detail)].filter(Boolean).join('  ')
  return `${markOf(task.outcome ?? 'started', look)} ${words || task.outcome}`
}

function errorLinesOf({ errorLines = [] }: TaskWork, { label }: Wording): string[] {
  return errorLines.flatMap((line) => safeLines(label(line)))
}

/** A command's kept output, after a count of what was not kept. */
export function outputLinesOf(output: TaskWork['lastOutput']): string[] {
  if (!output) return []
  const count =
    output.earlier > 0 ? [`... ${output.earlier} earlier ${output.earlier === 1 ? 'line' : 'lines'}`] : []
  return [...count, ...output.lines.flatMap(safeLines)]
}

/** A task's name, after those of the tasks above it. */
export function pathOf(task: TaskWork, { look, label }: Wording): string {
  const names: string[] = []
  for (let each = task; each.parent; each = listedParentOf(each)) names.unshift(safeLabel(label(each.name)))
  return names.filter(Boolean).join(look.unicode ? ' › ' : ' > ')
}
