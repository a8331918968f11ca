import type { Look } from '@gaugekit/gauge/internal/look'
import { spinnerMark, timeMark } from '@gaugekit/gauge/internal/rows'
import { closeStyles, fit, type Span, shorten } from '@gaugekit/gauge/internal/text'
import { hasNumbers, type Row } from '../outlines/row'
import {
  ellipsisOf,
  guidesOf,
  gutterOf,
  MAX_CHECKLIST_WIDTH,
  markCellsOf,
  markOf,
  type State,
  showsDurations,
} from '../words/marks'
import type { ColumnList } from './columns'
import { GAP, type Grid, LoggerGrid, ReporterGrid } from './grid'
import { numbersOf } from './row-columns'

/** A time is given the room of `59m 59s`, so that nothing beside it moves as it grows. */
const TIME_CELLS = 7
const MIN_WIDTH_FOR_TIME = 24
const MIN_WIDTH_FOR_GUIDES = 10
const MIN_STATUS_CELLS = 4
/** A status asks for no more of the numbers' room than this. */
const STATUS_BESIDE_NUMBERS = 16

interface Rendered {
  text: string
  stencil?: (() => string) | undefined
}

/** What all the rows of one frame share. */
interface Frame {
  width: number
  look: Look
  grid: Grid
  spinner: string
  isChecklist: boolean
}

export class RowLayout {
  readonly #columns: (() => ColumnList) | undefined
  readonly #loggerGrid = new LoggerGrid()
  #reporterGrid: ReporterGrid | undefined
  #latest: Rendered[] = []

  /** Only the reporter has a list of columns. */
  constructor(columns: (() => ColumnList) | undefined) {
    this.#columns = columns
  }

  /** New work has come, so the widths of the old work's names and numbers are forgotten. */
  restart(): void {
    this.#reporterGrid = undefined
  }

  render(rows: Row[], width: number, look: Look, now: number): string[] {
    const list = this.#columns?.()
    const grid = list
      ? this.#planChecklist(list, rows, width, look)
      : this.#loggerGrid.plan(
          rows.map(({ reading }) => reading),
          width,
        )
    const frame = { width, look, grid, spinner: look.spinner(now), isChecklist: list !== undefined }
    this.#latest = rows.map((row) => (row.state === 'output' ? renderOutput : renderRow)(row, frame))
    return this.#latest.map(({ text }) => text)
  }

  #planChecklist(list: ColumnList, rows: Row[], width: number, look: Look): Grid {
    if (this.#reporterGrid?.list !== list) this.#reporterGrid = new ReporterGrid(list)
    const wanted = rows.filter(hasNumbers).map((row) => {
      const status = row.status ? GAP + fit(row.status, STATUS_BESIDE_NUMBERS).width : 0
      const cells = guidesFor(row, width, look).length + markCellsOf(look) + 1 + noteOf(row, true).length
      return { row, labelCells: cells + fit(row.label, width).width + status }
    })
    // A checklist has its own maximum width, so that the times on rows line up with those on the final lines.
    return this.#reporterGrid.plan(wanted, Math.min(width, MAX_CHECKLIST_WIDTH))
  }

  stencilOf(text: string): string | undefined {
    return this.#latest.find((row) => row.text === text)?.stencil?.()
  }
}

function noteOf({ failures }: Row, isChecklist = false): string {
  return failures > 0 ? `${' '.repeat(isChecklist ? GAP : 1)}${failures} failed` : ''
}

/** In a deep tree the outer guides give way to the name. */
function guidesFor({ lineage, state }: Row, width: number, look: Look): string {
  const levels = width < MIN_WIDTH_FOR_GUIDES ? 0 : Math.max(2, Math.floor(width / (look.unicode ? 12 : 18)))
  return guidesOf(lineage.slice(Math.max(0, lineage.length - levels)), look, state === 'output')
}

function renderOutput(row: Row, { width, look }: Frame): Rendered {
  const gutter = look.palette.quiet(guidesFor(row, width, look) + (row.label && gutterOf(look)))
  return { text: closeStyles(fit(gutter + row.label.slice(0, 4096).replaceAll('\t', '  '), width).text) }
}

function renderRow(row: Row, { width, look, grid, spinner, isChecklist }: Frame): Rendered {
  const { palette } = look
  const guides = guidesFor(row, width, look)
  const note = noteOf(row, isChecklist)
  const around = guides.length + markCellsOf(look) + 1 + note.length
  const wanted = row.status ? width : around + fit(row.label, width).width
  const numbers = numbersOf(row, wanted, grid, look)
  const right = numbers.width > 0 ? numbers : timeOf(row, width, look)
  const room = width - right.width
  const name = shorten(row.label, room - around, ellipsisOf(look))
  // A status changes often, so it may not push the numbers along.
  const statusRoom = (numbers.width > 0 ? grid.edge - numbers.width : room) - around - name.width
  const mark = row.state === 'running' ? spinner : markOf(row.state as Exclude<State, 'running'>, look)
  const label = row.state === 'waiting' ? palette.quiet(name.text) : name.text
  const status = statusOf(row, statusRoom, look)
  const left = fit(`${palette.quiet(guides)}${mark} ${label}${palette.alarm(note)}${status}`, room)
  const gap = Math.max(0, grid.edge - right.width - left.width)
  const stem = left.text + ' '.repeat(gap)
  const stencil = (): string => {
    const at = palette.quiet(guides).length
    const ticks = right !== numbers && right.width > 0 && row.elapsed !== undefined
    const end = ticks ? palette.quiet(timeMark(row.elapsed ?? 0, right.width)) : right.text
    return (
      stem.slice(0, at) + palette.accent(spinnerMark(look.frames)) + stem.slice(at + spinner.length) + end
    )
  }
  const turns = row.state === 'running' && left.width >= guides.length + markCellsOf(look) + 1
  return { text: (stem + right.text).trimEnd(), stencil: turns ? stencil : undefined }
}

function timeOf({ time, state }: Row, width: number, look: Look): Span {
  const { palette } = look
  if (time === undefined || !showsDurations(look) || width < MIN_WIDTH_FOR_TIME) return { text: '', width: 0 }
  const cells = GAP + (state === 'running' ? TIME_CELLS : time.length)
  return { text: time && ' '.repeat(cells - time.length) + palette.quiet(time), width: cells }
}

function statusOf({ status, state }: Row, room: number, look: Look): string {
  if (!status || room < GAP + MIN_STATUS_CELLS) return ''
  const { text } = shorten(status, room - GAP, ellipsisOf(look))
  return ' '.repeat(GAP) + (state === 'failed' ? text : look.palette.quiet(text))
}
