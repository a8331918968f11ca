import { FIGURES, figureWidths, type Reading } from '@gaugekit/gauge/internal/figures'
import {
  type Columns,
  FIGURE_COLUMNS,
  type Look,
  planColumns,
  widthOfColumns,
} from '@gaugekit/gauge/internal/look'
import { fit, pad } from '@gaugekit/gauge/internal/text'

export interface Row {
  /** For each level below the top: whether the branch there is the last of its siblings. */
  lineage: boolean[]
  label: string
  failures: number
  reading: Reading
}

const GAP = 2
const SHORTEST_LABEL = 16
const GUIDES = {
  unicode: { through: '│ ', fork: '├ ', last: '└ ', blank: '  ' },
  ascii: { through: '|  ', fork: '|- ', last: '`- ', blank: '   ' },
}

/** Lays rows out in columns that depend on the width alone, and so stand still while rows come and go. */
export class RowLayout {
  #count = '999 kB/999 kB'.length
  #rate = '999 kB/s'.length

  render(rows: Row[], width: number, look: Look, now: number): string[] {
    for (const { reading } of rows) {
      const needed = figureWidths(reading)
      this.#count = Math.max(this.#count, needed.count)
      this.#rate = Math.max(this.#rate, needed.rate)
    }
    const bar = Math.min(Math.max(12, Math.floor(width / 5)), 40)
    const labelAtLeast = Math.max(SHORTEST_LABEL, Math.min(24, Math.floor(width * 0.3)))
    const columns = planColumns(width - labelAtLeast, GAP, { bar, count: this.#count, rate: this.#rate })
    if (width < SHORTEST_LABEL) columns.percent = 0
    const labelCells = Math.min(width - widthOfColumns(columns, GAP), Math.max(32, Math.floor(width * 0.3)))
    const spinner = look.spinner(now)
    return rows.map((row) =>
      (labelOf(row, spinner, labelCells, look) + numbersOf(row.reading, columns, look)).trimEnd(),
    )
  }
}

function labelOf({ lineage, label, failures }: Row, spinner: string, cells: number, look: Look): string {
  const { through, fork, last, blank } = look.unicode ? GUIDES.unicode : GUIDES.ascii
  // In a deep tree the outer guides give way to the name.
  const guides = lineage
    .slice(-Math.max(1, Math.floor(cells / 2 / fork.length)))
    .map((isLast, level, all) => (level < all.length - 1 ? (isLast ? blank : through) : isLast ? last : fork))
    .join('')
  const note = failures > 0 ? ` ${failures} failed` : ''
  const room = cells - guides.length - 2 - note.length
  const { palette } = look
  return pad(`${palette.quiet(guides)}${spinner} ${shorten(label, room, look)}${palette.alarm(note)}`, cells)
}

function shorten(label: string, cells: number, { unicode }: Look): string {
  const whole = fit(label, cells + 2)
  if (whole.width <= cells) return whole.text
  const mark = unicode ? '…' : '..'
  return fit(label, cells - mark.length).text + mark
}

function numbersOf(reading: Reading, columns: Columns, look: Look): string {
  const { palette } = look
  const gap = ' '.repeat(GAP)
  if (reading.completed === undefined && columns.count === 0) {
    // With no bar to draw, the count and rate have its room.
    const room = widthOfColumns(columns, GAP)
    const [count, rate] = [gap + FIGURES.count(reading), gap + FIGURES.rate(reading)]
    const text = [count + rate, count].find((each) => each.length <= room) ?? ''
    return palette.quiet(text.trimEnd())
  }
  const bar =
    reading.completed === undefined ? ' '.repeat(columns.bar) : look.bar(reading.completed, columns.bar)
  let text = columns.bar > 0 ? gap + bar : ''
  for (const name of FIGURE_COLUMNS) {
    if (columns[name] === 0) continue
    const { text: figure, width } = fit(FIGURES[name](reading), columns[name])
    const indent = ' '.repeat(columns[name] - width)
    text += gap + indent + (name === 'percent' ? figure : palette.quiet(figure))
  }
  return text
}
