import { figureWidths, type Reading } from '../numbers/figures'
import { DEFAULT_COLUMNS, dropToFit, MIN_BAR_CELLS, widthOfColumns } from './columns'
import type { Template, TemplateItem } from './types'

const BAR_CELLS = 20
/** The spinner, the labels and their gaps keep this many cells. */
const MIN_LABEL_CELLS = 16

/** The numbers of a Gauge that has its own theme, put between gauge 5's spinner and labels. */
export function numbersTemplate(reading: Reading, width: number): Template {
  const room = width - MIN_LABEL_CELLS
  const withBar = { bar: MIN_BAR_CELLS, percent: '100%'.length, eta: '59m 59s'.length }
  const wanted: Record<string, number> = {
    ...figureWidths(reading),
    ...(reading.completed !== undefined && withBar),
  }
  const sized = DEFAULT_COLUMNS.columns.map((column) => ({ column, cells: wanted[column.name] ?? 0 }))
  // With no bar, the count is all that there is to show.
  dropToFit(sized, DEFAULT_COLUMNS, wanted.bar ? room : Math.max(room, (wanted.count ?? 0) + 1), 1)
  const spare = room - widthOfColumns(sized, 1)
  const [bar, ...figures] = sized
  const items: TemplateItem[] = [
    { type: 'progressbar', length: bar?.cells ? Math.min(BAR_CELLS, bar.cells + spare) : 0 },
    { type: 'activityIndicator', kerning: 1, length: 1 },
    ...figures.map(({ column, cells }) => ({
      type: column.name,
      length: cells,
      kerning: 1,
      align: 'right',
      default: ' ',
    })),
    { type: 'section', kerning: 1 },
    { type: 'subsection', kerning: 1 },
  ]
  return items.filter((item) => item.length !== 0)
}
