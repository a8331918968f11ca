// The words for a task's ending. Its row, its checklist, its plain line and its JSON record all use them.
import { FIGURES, safeUnit } from '@gaugekit/gauge/internal/figures'
import type { Look } from '@gaugekit/gauge/internal/look'
import { safeLabel, safeLines } from '@gaugekit/gauge/internal/text'
import type { Ending, KeptOutput } from '../../tasks/life/ending'
import type { Outcome } from '../../work/work'
import { markOf } from './marks'

export interface Wording {
  look: Look
  /** A name or a message as text, without its secrets, and without its colour where there is none. */
  label(text: unknown): string
}

/** What follows an ended task's name. */
export function detailOf({ outcome, reason, count }: Ending): string {
  if (outcome === 'skipped') return reason ? `skipped: ${reason}` : 'skipped'
  const whole = count?.unit === 'bytes' && outcome === 'done' && count.done === count.total
  const figure =
    count?.done || count?.total
      ? FIGURES.count({ ...count, total: whole ? undefined : count.total, unit: safeUnit(count.unit) })
      : ''
  if (outcome !== 'stopped') return figure
  return figure ? `stopped at ${figure}` : 'stopped'
}

/** The mark, the name and the detail. */
export function headlineOf(ending: Ending, name: string, { look, label }: Wording): string {
  const detail = safeLabel(label(detailOf(ending)))
  const words = [name, detail && look.palette.quiet(detail)].filter(Boolean).join('  ')
  return `${markOf(ending.outcome, look)} ${words || ending.outcome}`
}

export function durationOf({ took }: Ending): string | undefined {
  if (took === undefined) return undefined
  if (took < 100) return `${Math.round(took)}ms`
  return took < 9950 ? `${(took / 1000).toFixed(1)}s` : FIGURES.elapsed({ elapsed: Math.round(took / 1000) })
}

/** A line for each kind of task that was counted and not listed. */
export function foldsOf(folded: Ending['folded']): { state: Outcome; label: string }[] {
  const counts = Object.entries(folded) as [Outcome, number][]
  return counts.flatMap(([state, count]) => (count > 0 ? { state, label: `${count} more ${state}` } : []))
}

export function errorLinesOf({ errorLines = [] }: Ending, { label }: Wording): string[] {
  return errorLines.flatMap((line) => safeLines(label(line)))
}

/** A command's kept output, after a count of what was not kept. */
export function outputLinesOf(output: KeptOutput | undefined): string[] {
  if (!output) return []
  const { earlier, lines } = output
  const count = earlier > 0 ? [`... ${earlier} earlier ${earlier === 1 ? 'line' : 'lines'}`] : []
  return [...count, ...lines.flatMap(safeLines)]
}
