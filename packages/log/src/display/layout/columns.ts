// The columns of a row with numbers. The default look and a theme's own columns are both a list of these.
import { FIGURES, figureWidths, type Reading } from '@gaugekit/gauge/internal/figures'
import type { Row } from '../outlines/row'

export const COLUMN_NAMES = ['bar', 'percent', 'count', 'rate', 'eta', 'elapsed'] as const
export type ColumnName = (typeof COLUMN_NAMES)[number]

export interface Column {
  /** `own` is a function of the user's. */
  readonly name: ColumnName | 'own'
  /** The cell's text. The bar has none, since it is drawn to fit its column. */
  textOf(row: Row): string
  /** The cells that the column keeps from the start, so that the digits do not move it. */
  readonly reserved?: number
  /** The most cells that a row's text can come to. Without this, the present text counts. */
  widestOf?(reading: Reading): number
}

export interface ColumnList {
  readonly columns: readonly Column[]
  /** The order in which the columns go when the window is narrow. */
  readonly dropOrder: readonly Column[]
}

const TIME_UNITS = [
  [1, 's'],
  [60, 'm'],
  [3600, 'h'],
  [86_400, 'd'],
] as const

/** Coarser than the logger's figure, to leave room for the word. Seconds are rounded up, so it never reads 0. */
function timeLeftOf({ eta }: Reading): string {
  const [size, unit] = TIME_UNITS.find(([size]) => (eta ?? 0) <= 99 * size) ?? []
  if (!eta || !size) return ''
  // Rounding 121 s up to 3 minutes would be wrong by half.
  return `${(size === 1 ? Math.ceil(eta - 1e-9) : Math.round(eta / size)) || 1}${unit} left`
}

export const COLUMNS: Record<ColumnName, Column> = {
  bar: { name: 'bar', textOf: () => '' },
  percent: { name: 'percent', textOf: ({ reading }) => FIGURES.percent(reading) },
  count: { name: 'count', textOf: ({ reading }) => FIGURES.count(reading) },
  rate: { name: 'rate', textOf: ({ reading }) => FIGURES.rate(reading) },
  eta: { name: 'eta', textOf: ({ reading }) => timeLeftOf(reading) },
  elapsed: {
    name: 'elapsed',
    textOf: ({ elapsed }) => FIGURES.elapsed({ elapsed: elapsed && elapsed / 1000 }),
  },
}

const { bar } = COLUMNS
const percent = { ...COLUMNS.percent, reserved: '100%'.length }
const eta = { ...COLUMNS.eta, reserved: '99s left'.length }
const count: Column = {
  ...COLUMNS.count,
  reserved: '999 kB/999 kB'.length,
  widestOf: (reading) => (reading.done === undefined ? 0 : figureWidths(reading).count),
}
const rate: Column = {
  ...COLUMNS.rate,
  reserved: '999 kB/s'.length,
  widestOf: (reading) => ('rate' in reading ? figureWidths(reading).rate : 0),
}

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
