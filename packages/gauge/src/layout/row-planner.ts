import { fit } from '../text/fit'
import { shortenName } from '../text/shorten'
import {
  type Column,
  type ColumnList,
  DEFAULT_COLUMNS,
  dropToFit,
  hasNumbers,
  type Numbers,
  type SizedColumn,
  widthOfColumns,
} from './columns'
import type { Look } from './smooth'
import { StatusRoom } from './status-room'

export const GAP = 2
const MAX_BAR_CELLS = 40
const MAX_COLUMN_CELLS = 40
/** Names give way to the columns only down to 30% of the width, within these bounds. */
const LEAST_NAME_CELLS = { narrow: 16, wide: 24 }
/** So many cells of a status matter more than the rate. */
const STATUS_BEFORE_RATE = 24
/** After the first moments, a longer name takes this many cells to spare, so that the next one need not move the bars. */
const NAME_SLACK = 6
const SETTLING_MS = 1000
/** A measured column gives back the cells that it has not needed for this long. */
const SHRINK_AFTER_MS = 2000
const MIN_CELLS_TO_SHRINK = 4

/** What one row says. Its text is not yet safe to draw, apart from `lead` and `note`. */
export interface RowText extends Numbers {
  /** What stands before the name: guides, a mark and a space. */
  lead: string
  name: string
  /** A few words that stay beside the name, however narrow the window is. */
  note: string
  /** The cells of `lead` and `note` together. */
  fixedCells: number
  status?: string | undefined
}

/** Where the numbers of every row go in one frame. */
export interface Plan {
  readonly width: number
  /** The cells before the first column's gap. */
  readonly labelCells: number
  /** The columns that have room. */
  readonly columns: readonly SizedColumn[]
}

/**
 * Lays out the rows with numbers of a Gauge, a logger or a reporter. Room goes to the names, then to the status, and
 * then to the bar. The names keep their room when a row goes, so the bars stand still.
 */
export class RowPlanner {
  readonly list: ColumnList
  #widest = new Map<Column, { cells: number; neededAt: number }>()
  #labelCells = 0
  #status = new StatusRoom()
  /** The room that names needed, in a window of this width, to be told apart. */
  #distinct = { width: 0, labelCells: 0 }
  #startedAt: number | undefined

  constructor(list: ColumnList = DEFAULT_COLUMNS) {
    this.list = list
  }

  /** New work has come, so the widths of the old work's names and numbers no longer count. */
  restart(): void {
    this.#widest.clear()
    this.#labelCells = this.#distinct.width = 0
    this.#status = new StatusRoom()
    this.#startedAt = undefined
  }

  plan(all: readonly RowText[], width: number, look: Look, now: number): Plan {
    const rows = all.filter(hasNumbers)
    if (rows.length === 0) {
      this.restart()
      return { width, labelCells: width, columns: [] }
    }
    this.#measureText(rows, width, now)
    const sized = this.list.columns.map((column) => ({ column, cells: this.#measure(column, rows, now) }))
    const { narrow, wide } = LEAST_NAME_CELLS
    const leastLabel = Math.min(this.#labelCells, Math.max(narrow, Math.min(wide, Math.floor(width * 0.3))))
    dropToFit(sized, this.list, width - leastLabel, GAP)
    const textCells = this.#labelCells + Math.min(this.#status.widest, STATUS_BEFORE_RATE)
    if (this.#status.widest > 0 && widthOfColumns(sized, GAP) > width - textCells)
      for (const each of sized) if (each.column.name === 'rate') each.cells = 0
    if (width - widthOfColumns(sized, GAP) < this.#labelCells) this.#keepNamesApart(rows, sized, width, look)
    const columns = width > narrow ? sized.filter(({ cells }) => cells > 0) : []

    const room = width - widthOfColumns(columns, GAP)
    const labelCells = Math.min(this.#labelCells, room)
    const spare = Math.max(0, room - labelCells - this.#status.cells)
    const bar = columns.find(({ column }) => column.name === 'bar')
    if (bar) bar.cells = Math.min(MAX_BAR_CELLS, bar.cells + spare)
    return { width, labelCells, columns }
  }

  #measureText(rows: RowText[], width: number, now: number): void {
    this.#startedAt ??= now
    const slack = now - this.#startedAt > SETTLING_MS ? NAME_SLACK : 0
    const hasBars = rows.some(({ reading }) => reading.completed !== undefined)
    let statusCells = 0
    for (const { name, fixedCells, status, reading } of rows) {
      // Among bars, a name with no bar of its own has the bar's room too.
      const cells = hasBars && reading.completed === undefined ? 0 : fixedCells + fit(name, width).width
      if (cells > this.#labelCells) this.#labelCells = cells + slack
      if (status) statusCells = Math.max(statusCells, GAP + fit(status, width).width)
    }
    this.#status.measure(statusCells, now)
  }

  #measure(column: Column, rows: RowText[], now: number): number {
    let needed = 0
    for (const row of rows)
      needed = Math.max(
        needed,
        column.widestOf?.(row.reading) ?? fit(column.textOf(row), MAX_COLUMN_CELLS).width,
      )
    const { cells = 0, neededAt = now } = this.#widest.get(column) ?? {}
    const isTooWide = !column.widestOf && cells - needed >= MIN_CELLS_TO_SHRINK
    if (isTooWide && now - neededAt < SHRINK_AFTER_MS) return cells
    const widest = isTooWide ? needed : Math.max(cells, needed)
    this.#widest.set(column, { cells: widest, neededAt: now })
    return widest
  }

  /** Drops more columns, if that keeps two different names from being shortened to the same text. */
  #keepNamesApart(rows: RowText[], sized: SizedColumn[], width: number, { ellipsis }: Look): void {
    if (this.#distinct.width !== width) this.#distinct = { width, labelCells: 0 }
    dropToFit(sized, this.list, width - this.#distinct.labelCells, GAP)
    const nameCount = new Set(rows.map(({ name, fixedCells }) => `${fixedCells} ${name}`)).size
    const differIn = (labelCells: number): boolean => {
      const shown = rows.map(
        ({ name, fixedCells }) =>
          `${fixedCells} ${shortenName(name, labelCells - fixedCells, ellipsis).text}`,
      )
      return new Set(shown).size === nameCount
    }
    let labelCells = width - widthOfColumns(sized, GAP)
    if (nameCount < 2 || differIn(labelCells)) return
    for (const dropped of this.list.dropOrder) {
      labelCells += widthOfColumns(
        sized.filter(({ column }) => column === dropped),
        GAP,
      )
      if (!differIn(labelCells)) continue
      this.#distinct.labelCells = labelCells
      dropToFit(sized, this.list, width - labelCells, GAP)
      return
    }
  }
}
