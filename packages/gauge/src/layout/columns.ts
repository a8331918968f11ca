import { figureWidths, type Reading } from '../numbers/figures'
import type { Template, TemplateItem } from './types'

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
const SHORTEST_LABEL = 14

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

/** The default template for a status with numbers. Its columns are fixed, so that digits cannot move them. */
export function numbersTemplate(reading: Reading, width: number): Template {
  const room = width - SHORTEST_LABEL - 2
  const wanted = figureWidths(reading)
  const columns =
    reading.completed === undefined
      ? {
          bar: 0,
          percent: 0,
          eta: 0,
          count: wanted.count,
          rate: wanted.count + wanted.rate + 2 > room ? 0 : wanted.rate,
        }
      : planColumns(room, 1, { ...wanted, bar: 20 })
  const items: TemplateItem[] = [
    { type: 'progressbar', length: columns.bar },
    { type: 'activityIndicator', kerning: 1, length: 1 },
    ...FIGURE_COLUMNS.map((type) => ({
      type,
      length: columns[type],
      kerning: 1,
      align: 'right',
      default: ' ',
    })),
    { type: 'section', kerning: 1 },
    { type: 'subsection', kerning: 1 },
  ]
  return items.filter((item) => item.length !== 0)
}
