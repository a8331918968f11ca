import type { FigureName } from '../numbers/figures'

/**
 * The figures of a row, from left to right, with their widths. A width of 0 means that the width depends on the work.
 */
const FIGURE_CELLS = {
  percent: '100%'.length,
  count: 0,
  rate: 0,
  eta: '59m 59s'.length,
} satisfies Partial<Record<FigureName, number>>

/** Cells for each column of a row with numbers. A column that does not fit has 0. */
export type Columns = Record<'bar' | keyof typeof FIGURE_CELLS, number>

export const FIGURE_COLUMNS = Object.keys(FIGURE_CELLS) as (keyof typeof FIGURE_CELLS)[]
export const NO_COLUMNS = Object.fromEntries(['bar', ...FIGURE_COLUMNS].map((name) => [name, 0])) as Columns

const LEAST_USEFUL_FIRST = ['rate', 'count', 'eta', 'bar'] as const
const MIN_BAR_CELLS = 10

/** The cells that the columns take, with a gap beside each. */
export function widthOfColumns(columns: Columns, gap: number): number {
  return Object.values(columns).reduce((sum: number, cells: number) => sum + (cells && cells + gap), 0)
}

export function planColumns(
  room: number,
  gap: number,
  wanted: Pick<Columns, 'bar' | 'count' | 'rate'>,
): Columns {
  const columns: Columns = { ...FIGURE_CELLS, ...wanted, bar: MIN_BAR_CELLS }
  for (const column of LEAST_USEFUL_FIRST) {
    if (widthOfColumns(columns, gap) > room) columns[column] = 0
  }
  if (columns.bar > 0) columns.bar = Math.min(wanted.bar, MIN_BAR_CELLS + room - widthOfColumns(columns, gap))
  return columns
}
