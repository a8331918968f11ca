import { fit, shorten } from '@gaugekit/gauge/internal/fitting'
import { blocksOf, type Look, type Palette } from '@gaugekit/gauge/internal/look'
import { safeLabel } from '@gaugekit/gauge/internal/text'
import { secondsOf } from '../../display/words/ending-words'
import { guidesOf, type Mark, markOf } from '../../display/words/marks'
import { type Row, rowsOf } from './rows'
import type { Span } from './run'

const GAP = '  '
const MIN_WIDTH = 30
const NAMES_SHARE = 0.45
const BAR_COLORS = {
  started: 'caution',
  done: 'accent',
  failed: 'alarm',
  skipped: 'quiet',
  stopped: 'caution',
} as const

interface Axis {
  start: number
  length: number
}

/** The tree of tasks, with a bar for each on one time axis. */
export function* pictureOf(tree: Span[], columns: number, look: Look): Generator<string> {
  const width = Math.max(MIN_WIDTH, columns - 1)
  const axis = axisOf(tree)
  const mostNameCells = Math.floor(width * NAMES_SHARE)
  const rows = rowsOf(tree, axis.length / (width - mostNameCells))
  const nameCells = widest(rows, (row) => nameOf(row, mostNameCells, look).width)
  const timeCells = widest(rows, (row) => timeOf(row, axis).length)
  const barCells = Math.max(1, width - nameCells - timeCells - 2 * GAP.length)
  for (const row of rows) {
    const name = nameOf(row, mostNameCells, look)
    if (typeof row.shows === 'number') {
      yield name.text + look.palette.quiet(fit(`${GAP}too short to see`, width - name.width).text)
      continue
    }
    const bar = barOf(row.shows, axis, barCells, look)
    const time = look.palette.quiet(timeOf(row, axis).padStart(timeCells))
    yield [name.text + ' '.repeat(nameCells - name.width), bar, time].join(GAP)
  }
}

export function axisOf(tree: Span[]): Axis {
  const start = tree.reduce((first, span) => Math.min(first, span.start), Infinity)
  return { start, length: tree.reduce((longest, { end }) => Math.max(longest, end - start), 1) }
}

function widest(rows: Row[], cellsOf: (row: Row) => number): number {
  return rows.reduce((most, row) => Math.max(most, cellsOf(row)), 0)
}

function nameOf({ lineage, shows }: Row, cells: number, look: Look): { text: string; width: number } {
  const { quiet } = look.palette
  // The innermost guides are kept, and they take half of the room at most.
  const guides = guidesOf(lineage.slice(-Math.floor(cells / (look.unicode ? 4 : 6))), look)
  const mark = typeof shows === 'number' ? undefined : markFor(shows)
  const lead = guides.length + (mark ? 2 : 0)
  const words = typeof shows === 'number' ? quiet(`${shows} more`) : safeLabel(shows.name) || '(no name)'
  const name = shorten(words, cells - lead, look.ellipsis)
  return {
    text: `${quiet(guides)}${mark ? `${markOf(mark, look)} ` : ''}${name.text}`,
    width: lead + name.width,
  }
}

/** Most tasks went well, and a tick on each would hide the few that did not. */
function markFor({ state, hasTrouble }: Span): Mark | undefined {
  if (state !== 'done') return state
  return hasTrouble ? 'warning' : undefined
}

function timeOf({ shows }: Row, axis: Axis): string {
  if (typeof shows === 'number') return ''
  if (shows.state === 'started') return 'unfinished'
  if (shows.state === 'skipped') return 'skipped'
  const took = shows.end - shows.start
  return axis.length < 1000 ? `${took}ms` : secondsOf(took) || `${Math.round(took / 86_400_000)}d`
}

function barOf({ start, end, state }: Span, axis: Axis, cells: number, { unicode, palette }: Look): string {
  if (state === 'skipped' && end - start < axis.length / cells) return ' '.repeat(cells)
  const placeOf = (time: number): number => ((time - axis.start) / axis.length) * cells
  const from = Math.min(Math.round(placeOf(start)), cells - 1)
  const eighths = Math.max(1, Math.round((placeOf(end) - from) * 8))
  const whole = Math.max(1, Math.round(eighths / 8))
  const solid = unicode ? blocksOf(eighths) : '#'.repeat(whole)
  const bar = state === 'started' ? (unicode ? '░' : '?').repeat(whole) : solid
  const color: keyof Palette = BAR_COLORS[state]
  return ' '.repeat(from) + palette[color](bar) + ' '.repeat(cells - from - bar.length)
}
