// The columns of a row with numbers. The default look and a theme's own columns are both a list of these.
import { FIGURES, figureWidths, isSingle, outlookOf, type Reading } from '../numbers/figures'

export const COLUMN_NAMES = ['bar', 'percent', 'count', 'rate', 'eta', 'elapsed'] as const
export type ColumnName = (typeof COLUMN_NAMES)[number]

/** What the columns of one row are made from. */
export interface Numbers {
  reading: Reading
  /** The milliseconds for which the work has run. */
  elapsed?: number | undefined
  /** The texts of the user's own columns. */
  cells?: string[] | undefined
}

export interface Column {
  /** `own` is a function of the user's. */
  readonly name: ColumnName | 'own'
  /** The cell's text. The bar has none, since it is drawn to fit its column. */
  textOf(row: Numbers): string
  /** The most cells that the text can come to, so that the digits do not move it. Without this, the text is measured. */
  widestOf?(reading: Reading): number
}

export interface ColumnList {
  readonly columns: readonly Column[]
  /** The order in which the columns go when the window is narrow. */
  readonly dropOrder: readonly Column[]
}

/** A column, and its width. A column that has no room, or has been empty so far, has 0 cells. */
export interface SizedColumn {
  readonly column: Column
  cells: number
}

export const MIN_BAR_CELLS = 10

const TIME_UNITS = [
  [1, 's'],
  [60, 'm'],
  [3600, 'h'],
  [86_400, 'd'],
] as const

/** One number and its unit. Seconds are rounded up, so the time never reads 0. */
function timeLeftTextOf({ eta }: Reading): string {
  const [size, unit] = TIME_UNITS.find(([size]) => (eta ?? 0) <= 99 * size) ?? []
  if (!eta || !size) return ''
  // Rounding 121 s up to 3 minutes would be wrong by half.
  return `${(size === 1 ? Math.ceil(eta - 1e-9) : Math.round(eta / size)) || 1}${unit} left`
}

const withBar =
  (cells: number) =>
  ({ completed }: Reading): number =>
    completed === undefined ? 0 : cells
const hasCount = (reading: Reading): boolean => reading.done !== undefined && !isSingle(reading)
const hasRate = (reading: Reading): boolean => 'rate' in reading && !isSingle(reading)

export const COLUMNS: Record<ColumnName, Column> = {
  bar: { name: 'bar', textOf: () => '', widestOf: withBar(MIN_BAR_CELLS) },
  percent: {
    name: 'percent',
    textOf: ({ reading }) => FIGURES.percent(reading),
    widestOf: withBar('100%'.length),
  },
  count: {
    name: 'count',
    textOf: ({ reading }) => (hasCount(reading) ? FIGURES.count(reading) : ''),
    widestOf: (reading) => (hasCount(reading) ? figureWidths(reading).count : 0),
  },
  rate: {
    name: 'rate',
    textOf: ({ reading }) => (hasRate(reading) ? FIGURES.rate(reading) : ''),
    widestOf: (reading) => (hasRate(reading) ? figureWidths(reading).rate : 0),
  },
  eta: {
    name: 'eta',
    textOf: ({ reading }) => timeLeftTextOf(reading),
    widestOf: withBar('99s left'.length),
  },
  elapsed: {
    name: 'elapsed',
    textOf: ({ elapsed }) => FIGURES.elapsed({ elapsed: elapsed && elapsed / 1000 }),
  },
}

const { bar, percent, count, rate, eta } = COLUMNS

export const DEFAULT_COLUMNS: ColumnList = {
  columns: [bar, percent, count, rate, eta],
  dropOrder: [rate, count, eta, bar],
}

/** A theme's list. A number stands for one of the user's functions, and is its index in a row's `cells`. */
export function columnListOf(entries: (ColumnName | number)[]): ColumnList {
  const columns = entries.map(
    (entry): Column =>
      typeof entry === 'number'
        ? { name: 'own', textOf: ({ cells }) => cells?.[entry] ?? '' }
        : { ...COLUMNS[entry] },
  )
  return { columns, dropOrder: columns.slice(1).reverse() }
}

/** Whether the row has a bar or a count, and so has columns. */
export function hasNumbers({ reading }: Numbers): boolean {
  return reading.completed !== undefined || reading.done !== undefined
}

/** The cells that the columns take, with a gap beside each. */
export function widthOfColumns(sized: readonly SizedColumn[], gap: number): number {
  return sized.reduce((sum, { cells }) => sum + (cells && cells + gap), 0)
}

/** Drops the least useful columns, until the others fit the room. */
export function dropToFit(sized: SizedColumn[], { dropOrder }: ColumnList, room: number, gap: number): void {
  for (const dropped of dropOrder) {
    if (widthOfColumns(sized, gap) <= room) return
    for (const each of sized) if (each.column === dropped) each.cells = 0
  }
}

/** The columns as words, for a plain line. The percentage stands for the bar, and the time left is not rounded. */
export function wordsOfColumns(row: Numbers, { columns }: ColumnList = DEFAULT_COLUMNS): string[] {
  const hasPercent = columns.some(({ name }) => name === 'percent')
  const wordOf = (column: Column): string => {
    if (column.name === 'eta') return outlookOf(row.reading)
    return (column.name === 'bar' && !hasPercent ? percent : column).textOf(row)
  }
  return columns.map(wordOf).filter(Boolean)
}
