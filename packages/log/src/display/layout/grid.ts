// Decides how many cells each column gets. The reporter and the logger's tree each have their own rule for a long label.
import { FIGURES, figureWidths, type Reading } from '@gaugekit/gauge/internal/figures'
import { type Columns, planColumns, widthOfColumns } from '@gaugekit/gauge/internal/look'
import { fit } from '@gaugekit/gauge/internal/text'
import type { Row } from '../outlines/row'
import { COLUMNS, type Column, type ColumnList } from './columns'

export const GAP = 2
const MIN_LABEL_CELLS = 16
const MIN_BAR_CELLS = 10
const MAX_COLUMN_CELLS = 40

/** A column, and its width in one frame. A column that has no room, or has been empty so far, has 0 cells. */
export interface SizedColumn {
  column: Column
  cells: number
}

/** Where the numbers of every row go in one frame. */
export interface Grid {
  /** The cell after the last column. In a wide window it is short of the window's edge. */
  edge: number
  /** The columns of a row whose label would like so many cells. */
  columnsOf(reading: Reading, labelCells: number): SizedColumn[]
}

export function widthOf(columns: SizedColumn[]): number {
  return columns.reduce((sum, { cells }) => sum + (cells && cells + GAP), 0)
}

const barCellsIn = (width: number): number => Math.min(Math.max(12, Math.floor(width / 5)), 40)
const minLabelIn = (width: number): number => Math.max(MIN_LABEL_CELLS, Math.min(24, Math.floor(width * 0.3)))

/**
 * The reporter's grid, which is the same for all rows. The longest label takes what the columns can spare. Nothing
 * shrinks back when a row goes, so the bars do not jump.
 */
export class ReporterGrid {
  readonly list: ColumnList
  readonly #widest = new Map<Column, number>()
  #label = 0

  constructor(list: ColumnList) {
    this.list = list
  }

  /** `rows` are the rows with numbers, each with the cells that its label would like. */
  plan(rows: { row: Row; labelCells: number }[], width: number): Grid {
    for (const { row, labelCells } of rows) this.#measure(row, labelCells)
    const sized = this.list.columns.map((column) => ({
      column,
      cells: Math.max(column.reserved ?? 0, this.#widest.get(column) ?? 0),
    }))
    const lackIn = (room: number): number => widthOf(sized) - room
    const sizeOf = (column: Column): SizedColumn =>
      sized.find((each) => each.column === column) as SizedColumn
    const room = width - minLabelIn(width - 1)
    for (const column of this.list.dropOrder) if (lackIn(room) > 0) sizeOf(column).cells = 0
    if (width <= MIN_LABEL_CELLS) for (const each of sized) each.cells = 0

    // A long label takes the bar's extra cells first, and then the cells that are only reserved.
    const beside = width - this.#label
    for (const each of sized) {
      if (each.column.name === 'bar' && each.cells > 0)
        each.cells = Math.max(
          MIN_BAR_CELLS,
          Math.min(barCellsIn(width - 1), each.cells - lackIn(Math.min(room, beside))),
        )
    }
    for (const each of sized) {
      const needed = this.#widest.get(each.column) ?? 0
      if (each.column.widestOf && lackIn(beside) > 0 && each.cells > needed)
        each.cells = needed && Math.max(needed, each.cells - lackIn(beside))
    }
    return { edge: width, columnsOf: () => sized }
  }

  #measure(row: Row, labelCells: number): void {
    const hasBar = row.reading.completed !== undefined
    if (hasBar) this.#label = Math.max(this.#label, labelCells)
    for (const column of this.list.columns) {
      const cells =
        column.name === 'bar'
          ? Number(hasBar) * MIN_BAR_CELLS
          : (column.widestOf?.(row.reading) ?? fit(column.textOf(row), MAX_COLUMN_CELLS).width)
      this.#widest.set(column, Math.max(cells, this.#widest.get(column) ?? 0))
    }
  }
}

const LOGGER_COLUMNS: Column[] = [
  COLUMNS.bar,
  COLUMNS.percent,
  COLUMNS.count,
  COLUMNS.rate,
  { name: 'eta', textOf: ({ reading }) => FIGURES.eta(reading) },
]

/** The grid of the logger's tree, which has a Gauge's columns. A long label narrows the columns of its own row only. */
export class LoggerGrid {
  #count = '999 kB/999 kB'.length
  #rate = '999 kB/s'.length

  plan(readings: Reading[], width: number): Grid {
    for (const reading of readings) {
      const needed = figureWidths(reading)
      this.#count = Math.max(this.#count, needed.count)
      this.#rate = Math.max(this.#rate, needed.rate)
    }
    const wanted = { bar: barCellsIn(width), count: this.#count, rate: this.#rate }
    const planned = planColumns(width - minLabelIn(width), GAP, wanted)
    if (width < MIN_LABEL_CELLS) planned.percent = 0
    const edge = Math.min(width, Math.max(32, Math.floor(width * 0.3)) + widthOfColumns(planned, GAP))
    const columnsOf = (reading: Reading, labelCells: number): SizedColumn[] => {
      // A row with no bar and no count column shows its count in the bar's room, so it gives up nothing.
      const keepsAll = reading.completed === undefined && planned.count === 0
      const cells = keepsAll ? planned : narrow(planned, reading, edge - labelCells)
      return LOGGER_COLUMNS.map((column) => ({ column, cells: cells[column.name as keyof Columns] }))
    }
    return { edge, columnsOf }
  }
}

/** Narrows one row's columns towards `room`. That goes by the widest possible numbers, so the label stands still. */
function narrow(planned: Columns, reading: Reading, room: number): Columns {
  const columns = reading.completed === undefined ? { ...planned, bar: 0, percent: 0 } : { ...planned }
  const shrink = (name: keyof Columns, least: number): void => {
    const lack = widthOfColumns(columns, GAP) - room
    if (lack > 0 && columns[name] > least) columns[name] = least && Math.max(least, columns[name] - lack)
  }
  shrink('bar', MIN_BAR_CELLS)
  shrink('count', reading.done === undefined ? 0 : figureWidths(reading).count)
  if (columns.percent === 0) shrink('eta', 0)
  // The rate is dropped if that lets a name fit whole, but not for a few more letters of a name that is cut anyway.
  if (!('rate' in reading) || widthOfColumns({ ...columns, rate: 0 }, GAP) <= room) shrink('rate', 0)
  return columns
}
