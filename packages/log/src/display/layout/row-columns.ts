import { FIGURES, figureWidths, type Reading } from '@gaugekit/gauge/internal/figures'
import {
  type Columns,
  FIGURE_COLUMNS,
  type Look,
  NO_COLUMNS,
  planColumns,
  widthOfColumns,
} from '@gaugekit/gauge/internal/look'
import { fit, type Span } from '@gaugekit/gauge/internal/text'

export const GAP = 2
const MIN_LABEL_CELLS = 16
const MIN_BAR_CELLS = 10
const TIME_UNITS = [
  [1, 's'],
  [60, 'm'],
  [3600, 'h'],
  [86_400, 'd'],
] as const

/** Where the numbers of every row go in one frame. */
export interface Grid {
  columns: Columns
  /** The cell after the last column. In a wide window it is short of the window's edge. */
  edge: number
  /**
   * Every row has exactly these columns, and the ETA reads `3s left`. Otherwise a long label narrows the columns of
   * its own row.
   */
  isShared?: boolean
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
    const labelAtLeast = Math.max(MIN_LABEL_CELLS, Math.min(24, Math.floor(width * 0.3)))
    const columns = planColumns(width - labelAtLeast, GAP, { bar, count: this.#count, rate: this.#rate })
    if (width < MIN_LABEL_CELLS) columns.percent = 0
    const labelAtMost = Math.max(32, Math.floor(width * 0.3))
    return { columns, edge: Math.min(width, labelAtMost + widthOfColumns(columns, GAP)) }
  }
}

/** The cells of `99s left`. */
const TIME_LEFT_CELLS = 8

/**
 * The reporter's grid. The longest label narrows the columns of all rows alike. The columns do not widen again when
 * that row goes, so the bars do not jump.
 */
export class SharedGridPlanner {
  readonly #planner = new GridPlanner()
  #label = 0
  #count = 0
  #hasRate = false

  /** `rows` are those with numbers, each with the cells that its label wants. */
  plan(rows: { reading: Reading; cells: number }[], width: number): Grid {
    for (const { reading, cells } of rows) {
      if (reading.completed !== undefined) this.#label = Math.max(this.#label, cells)
      if (reading.done !== undefined) this.#count = Math.max(this.#count, figureWidths(reading).count)
      this.#hasRate ||= 'rate' in reading
    }
    const { columns } = this.#planner.plan(
      rows.map(({ reading }) => reading),
      width - 1,
    )
    if (columns.eta > 0) columns.eta = TIME_LEFT_CELLS
    makeRoom(columns, width - this.#label, this.#count, this.#hasRate)
    return { columns, edge: width, isShared: true }
  }
}

/** Narrows the columns towards `room`, as far as they can spare. */
function makeRoom(columns: Columns, room: number, count: number, hasRate: boolean): void {
  const giveUp = (name: keyof Columns, least: number): void => {
    const lack = widthOfColumns(columns, GAP) - room
    if (lack > 0 && columns[name] > least) columns[name] = least && Math.max(least, columns[name] - lack)
  }
  giveUp('bar', MIN_BAR_CELLS)
  giveUp('count', count)
  if (columns.percent === 0) giveUp('eta', 0)
  // The rate is dropped if that lets a name fit whole, but not for a few more letters of a name that is cut anyway.
  if (!hasRate || widthOfColumns({ ...columns, rate: 0 }, GAP) <= room) giveUp('rate', 0)
}

/** Coarser than the logger's figure, to leave room for the word. Seconds are rounded up, so it never reads 0. */
function timeLeftOf({ eta }: Reading): string {
  const [size, unit] = TIME_UNITS.find(([size]) => (eta ?? 0) <= 99 * size) ?? []
  if (!eta || !size) return ''
  // Rounding 121 s up to 3 minutes would be wrong by half.
  return `${(size === 1 ? Math.ceil(eta - 1e-9) : Math.round(eta / size)) || 1}${unit} left`
}

/**
 * A row's numbers, ending at the grid's edge. A long label gets the room that the numbers can spare. That room
 * depends on the widest possible numbers and not on the present digits, so the label stands still.
 */
export function numbersOf(
  reading: Reading,
  labelCells: number,
  { columns: planned, edge, isShared }: Grid,
  look: Look,
): Span {
  if (reading.completed === undefined && reading.done === undefined) return { text: '', width: 0 }
  if (reading.completed === undefined && planned.count === 0) return countInPlaceOfBar(reading, planned, look)
  const columns = reading.completed === undefined ? { ...planned, bar: 0, percent: 0 } : { ...planned }
  if (!isShared) {
    const count = reading.done === undefined ? 0 : figureWidths(reading).count
    makeRoom(columns, edge - labelCells, count, 'rate' in reading)
  }

  let text = columns.bar > 0 ? ' '.repeat(GAP) + look.bar(reading.completed ?? 0, columns.bar) : ''
  for (const name of FIGURE_COLUMNS) {
    if (columns[name] === 0 || (reading.stalled && (name === 'rate' || name === 'eta'))) continue
    const { text: figure, width } = fit(
      (isShared && name === 'eta' ? timeLeftOf : FIGURES[name])(reading),
      columns[name],
    )
    text +=
      ' '.repeat(GAP + columns[name] - width) + (name === 'percent' ? figure : look.palette.quiet(figure))
  }
  if (reading.stalled)
    text += look.palette.caution(
      stallIn(reading, widthOfColumns({ ...NO_COLUMNS, rate: columns.rate, eta: columns.eta }, GAP)),
    )
  return { text, width: widthOfColumns(columns, GAP) }
}

/** A stall takes the cells of the rate and the time left, with their gaps. */
function stallIn({ stalled }: Reading, cells: number): string {
  const wordings = [`stalled ${FIGURES.elapsed({ elapsed: stalled })}`, 'stalled']
  return (wordings.find(({ length }) => length + GAP <= cells) ?? '').padStart(cells)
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
