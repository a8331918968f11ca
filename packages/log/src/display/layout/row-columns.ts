import { FIGURES, type Reading } from '@gaugekit/gauge/internal/figures'
import type { Look } from '@gaugekit/gauge/internal/look'
import { closeStyles, fit, type Span } from '@gaugekit/gauge/internal/text'
import { hasNumbers, type Row } from '../outlines/row'
import { GAP, type Grid, type SizedColumn, widthOf } from './grid'

const needsTotal = ({ column }: SizedColumn): boolean => column.name === 'bar' || column.name === 'percent'
const isEstimate = ({ column }: SizedColumn): boolean => column.name === 'rate' || column.name === 'eta'

/** Draws a row's numbers, which end at the grid's edge. */
export function numbersOf(row: Row, labelCells: number, grid: Grid, look: Look): Span {
  const { reading } = row
  if (!hasNumbers(row)) return { text: '', width: 0 }
  const all = grid.columnsOf(reading, labelCells)
  const columns = all.filter(({ cells }) => cells > 0)
  if (reading.completed === undefined) {
    const lacksCount = all.some(({ column, cells }) => column.name === 'count' && cells === 0)
    if (lacksCount) return countInPlaceOfBar(reading, widthOf(columns), look)
    // The label gets the room of a bar that would come first.
    while (columns[0] && needsTotal(columns[0])) columns.shift()
  }
  const cells = columns.map((column) => cellOf(row, column, look))
  const first = reading.stalled ? columns.findIndex(isEstimate) : -1
  if (first >= 0) {
    const next = columns[first + 1]
    const taken = columns.slice(first, first + (next && isEstimate(next) ? 2 : 1))
    cells.splice(first, taken.length, look.palette.caution(stallIn(reading, widthOf(taken))))
  }
  return { text: cells.join(''), width: widthOf(columns) }
}

function cellOf(row: Row, { column, cells }: SizedColumn, look: Look): string {
  const { completed } = row.reading
  if (column.name === 'bar' && completed !== undefined) return ' '.repeat(GAP) + look.bar(completed, cells)
  const { text, width } = fit(column.textOf(row), cells)
  const isBright = column.name === 'percent' || column.name === 'own'
  return ' '.repeat(GAP + cells - width) + (isBright ? closeStyles(text) : look.palette.quiet(text))
}

/** A stall takes the cells of the rate and the time left, with their gaps. */
function stallIn({ stalled }: Reading, cells: number): string {
  const wordings = [`stalled ${FIGURES.elapsed({ elapsed: stalled })}`, 'stalled']
  return (wordings.find(({ length }) => length + GAP <= cells) ?? '').padStart(cells)
}

/** In a narrow window, a row with no bar to draw has the bar's room for its count and rate. */
function countInPlaceOfBar(reading: Reading, width: number, { palette }: Look): Span {
  const [count = '', rate = ''] = [FIGURES.count, FIGURES.rate].map(
    (figure) => ' '.repeat(GAP) + figure(reading),
  )
  const text = [count + rate, count].find((each) => fit(each, width + 2).width <= width) ?? ''
  return { text: palette.quiet(text.trimEnd()), width }
}
