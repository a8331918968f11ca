import type { Reading } from '@gaugekit/gauge/internal/figures'
import type { Look } from '@gaugekit/gauge/internal/look'
import { fit, shorten } from '@gaugekit/gauge/internal/text'
import { type Grid, GridPlanner, numbersOf } from './row-columns'

export interface Row {
  /** For each level below the top: whether the branch there is the last of its siblings. */
  lineage: boolean[]
  label: string
  failures: number
  reading: Reading
}

const GUIDES = {
  unicode: { through: '│ ', fork: '├ ', last: '└ ', blank: '  ' },
  ascii: { through: '|  ', fork: '|- ', last: '`- ', blank: '   ' },
}

export class RowLayout {
  readonly #planner = new GridPlanner()

  render(rows: Row[], width: number, look: Look, now: number): string[] {
    const grid = this.#planner.plan(
      rows.map(({ reading }) => reading),
      width,
    )
    const spinner = look.spinner(now)
    return rows.map((row) => renderRow(row, spinner, grid, width, look))
  }
}

function renderRow(row: Row, mark: string, grid: Grid, width: number, look: Look): string {
  const { palette, unicode } = look
  const guides = guidesOf(row.lineage, width, look)
  const note = row.failures > 0 ? ` ${row.failures} failed` : ''
  const around = guides.length + 2 + note.length
  const numbers = numbersOf(row.reading, around + fit(row.label, width).width, grid, look)
  const room = width - numbers.width
  const name = shorten(row.label, room - around, unicode ? '…' : '..')
  const label = fit(`${palette.quiet(guides)}${mark} ${name.text}${palette.alarm(note)}`, room)
  const gap = Math.max(0, grid.edge - numbers.width - label.width)
  return (label.text + ' '.repeat(gap) + numbers.text).trimEnd()
}

/** In a deep tree the outer guides give way to the name. */
function guidesOf(lineage: boolean[], width: number, { unicode }: Look): string {
  const { through, fork, last, blank } = unicode ? GUIDES.unicode : GUIDES.ascii
  return lineage
    .slice(-Math.max(1, Math.floor(Math.max(8, width / 6) / fork.length)))
    .map((isLast, level, all) => (level < all.length - 1 ? (isLast ? blank : through) : isLast ? last : fork))
    .join('')
}
