import { figureWidths, type Reading } from '../numbers/figures'
import { FIGURE_COLUMNS, NO_COLUMNS, planColumns } from './columns'
import type { Template, TemplateItem } from './types'

const MIN_LABEL_CELLS = 14

/** The default template for a status with numbers. Its columns are fixed, so that digits cannot move them. */
export function numbersTemplate(reading: Reading, width: number): Template {
  const room = width - MIN_LABEL_CELLS - 2
  const wanted = figureWidths(reading)
  const columns =
    reading.completed === undefined
      ? {
          ...NO_COLUMNS,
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
