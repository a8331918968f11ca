import { FIGURES, figureWidths, type Reading } from '@gaugekit/gauge/internal/figures'
import {
  type Columns,
  FIGURE_COLUMNS,
  type Look,
  planColumns,
  widthOfColumns,
} from '@gaugekit/gauge/internal/look'
import { fit, type Span } from '@gaugekit/gauge/internal/text'

export const GAP = 2
const SHORTEST_LABEL = 16
const SHORTEST_BAR = 10

/** Where the numbers of every row go in one frame. */
export interface Grid {
  columns: Columns
  /** The cell after the last column. In a wide window it is short of the window's edge. */
  edge: number
}

/** Plans columns that depend on the width alone, and so stand still while rows come and go. */
export class GridPlanner {
  #count = '999 kB/999 kB'.length
  #rate = '999 kB/s'.length

  plan(readings: Reading[], width: number): Grid {
    for (const reading of readings) {
      const needed = figureWidths(reading)
      this.#count = Math.max(this.#count, needed.count)
      this.#rate = Math.max(this.#rate, needed.rate)
    }
    const bar = Math.min(Math.max(12, Math.floor(width / 5)), 40)
    const labelAtLeast = Math.max(SHORTEST_LABEL, Math.min(24, Math.floor(width * 0.3)))
    const columns = planColumns(width - labelAtLeast, GAP, { bar, count: this.#count, rate: this.#rate })
    if (width < SHORTEST_LABEL) columns.percent = 0
    const labelAtMost = Math.max(32, Math.floor(width * 0.3))
    return { columns, edge: Math.min(width, labelAtMost + widthOfColumns(columns, GAP)) }
  }
}

/**
 * A row's numbers, to end at the grid's edge. A label that needs more room gets what they can
 * spare. That goes by what the numbers can come to, not by today's digits, so the label stands still.
 */
export function numbersOf(
  reading: Reading,
  labelCells: number,
  { columns: planned, edge }: Grid,
  look: Look,
): Span {
  if (reading.completed === undefined && reading.done === undefined) return { text: '', width: 0 }
  const own = figureWidths(reading)
  if (reading.completed === undefined && planned.count === 0) return countInPlaceOfBar(reading, planned, look)
  const columns = { ...planned }
  const giveUp = (name: keyof Columns, least: number): void => {
    const lack = labelCells + widthOfColumns(columns, GAP) - edge
    if (lack > 0 && columns[name] > least) columns[name] = least && Math.max(least, columns[name] - lack)
  }
  if (reading.completed === undefined) {
    columns.bar = columns.percent = 0
  }
  giveUp('bar', SHORTEST_BAR)
  giveUp('count', reading.done === undefined ? 0 : own.count)
  if (reading.completed === undefined) giveUp('eta', 0)
  // A rate is worth a whole name, but not a few more letters of one that is cut all the same.
  if (!('rate' in reading) || labelCells + widthOfColumns({ ...columns, rate: 0 }, GAP) <= edge)
    giveUp('rate', 0)

  let text = columns.bar > 0 ? ' '.repeat(GAP) + look.bar(reading.completed ?? 0, columns.bar) : ''
  for (const name of FIGURE_COLUMNS) {
    if (columns[name] === 0) continue
    const { text: figure, width } = fit(FIGURES[name](reading), columns[name])
    text +=
      ' '.repeat(GAP + columns[name] - width) + (name === 'percent' ? figure : look.palette.quiet(figure))
  }
  return { text, width: widthOfColumns(columns, GAP) }
}

/** In a narrow window, a row with no bar to draw has the bar's room for its count and rate. */
function countInPlaceOfBar(reading: Reading, columns: Columns, { palette }: Look): Span {
  const width = widthOfColumns(columns, GAP)
  const [count = '', rate = ''] = [FIGURES.count, FIGURES.rate].map(
    (figure) => ' '.repeat(GAP) + figure(reading),
  )
  const text = [count + rate, count].find((each) => fit(each, width + 2).width <= width) ?? ''
  return { text: palette.quiet(text.trimEnd()), width }
}
