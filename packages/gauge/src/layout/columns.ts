/** Cells for each column of a row with numbers. A column that does not fit has 0. */
export interface Columns {
  bar: number
  percent: number
  count: number
  rate: number
  eta: number
}

export const FIGURE_COLUMNS = ['percent', 'count', 'rate', 'eta'] as const

const LEAST_USEFUL_FIRST = ['rate', 'count', 'eta', 'bar'] as const
const SHORTEST_BAR = 10

/** The cells that the columns take, with a gap beside each. */
export function widthOfColumns(columns: Columns, gap: number): number {
  return Object.values(columns).reduce((sum: number, cells: number) => sum + (cells && cells + gap), 0)
}

export function planColumns(room: number, gap: number, wanted: Omit<Columns, 'percent' | 'eta'>): Columns {
  const columns: Columns = { ...wanted, bar: SHORTEST_BAR, percent: '100%'.length, eta: '59m 59s'.length }
  for (const column of LEAST_USEFUL_FIRST) {
    if (widthOfColumns(columns, gap) > room) columns[column] = 0
  }
  if (columns.bar > 0) columns.bar = Math.min(wanted.bar, SHORTEST_BAR + room - widthOfColumns(columns, gap))
  return columns
}
