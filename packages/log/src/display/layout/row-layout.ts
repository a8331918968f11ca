import { fit } from '@gaugekit/gauge/internal/fitting'
import {
  type ColumnList,
  hasNumbers,
  type Plan,
  RowPlanner,
  renderRow,
  type StyledRow,
} from '@gaugekit/gauge/internal/layout'
import type { Look } from '@gaugekit/gauge/internal/look'
import { spinnerMark, timeMark } from '@gaugekit/gauge/internal/rows'
import { closeStyles } from '@gaugekit/gauge/internal/text'
import { type Row, timeWithOutlookOf } from '../outlines/row'
import {
  guidesOf,
  gutterOf,
  markCellsOf,
  markOf,
  paintCulprit,
  type State,
  showsDurations,
} from '../words/marks'

const MIN_WIDTH_FOR_GUIDES = 10
/** Blank braille cells, which no name is likely to hold. */
const TIME_STAND_IN = '\u2800\u2800'

/** Gives the rows of a tree their guides and marks, and has the planner lay them out. */
export class RowLayout {
  #planner = new RowPlanner()
  #latest: { rows: Row[]; texts: string[]; plan: Plan; look: Look } | undefined

  restart(): void {
    this.#planner.restart()
  }

  render(rows: Row[], columns: ColumnList, width: number, look: Look, now: number): string[] {
    if (this.#planner.list !== columns) this.#planner = new RowPlanner(columns)
    const spinner = look.spinner(now)
    const styled = rows.map((row) => styleRow(row, spinner, width, look))
    const plan = this.#planner.plan(styled, width, look, now)
    const texts = rows.map((row, index) =>
      row.state === 'output'
        ? renderOutput(row, width, look)
        : renderRow(styled[index] as StyledRow, plan, look),
    )
    this.#latest = { rows, texts, plan, look }
    return texts
  }

  /** One of the latest rows, with marks in place of its spinner and its time. */
  stencilOf(text: string): string | undefined {
    const row = this.#latest?.rows[this.#latest.texts.indexOf(text)]
    if (!this.#latest || row?.state !== 'running') return undefined
    const { plan, look } = this.#latest
    // The row is drawn again with stand-ins that are safe text, so that the marks can then take their places.
    const spinner = '*'.repeat(markCellsOf(look))
    const ticks = row.elapsed !== undefined && !hasNumbers(row)
    const styled = styleRow(ticks ? { ...row, time: TIME_STAND_IN } : row, spinner, plan.width, look)
    return renderRow(styled, plan, look)
      .replace(spinner, () => look.palette.accent(spinnerMark(look.frames)))
      .replace(TIME_STAND_IN, timeMark(row.elapsed ?? 0, 0))
  }
}

function styleRow(row: Row, spinner: string, width: number, look: Look): StyledRow {
  const { state, label, status, failures, reading, elapsed, cells } = row
  const { palette } = look
  const guides = guidesFor(row, width, look)
  const isRunning = state === 'running'
  const mark = isRunning || state === 'output' ? spinner : markOf(state as Exclude<State, 'running'>, look)
  const note = failures > 0 ? `  ${failures} failed` : ''
  const fixedCells = guides.length + markCellsOf(look) + 1 + note.length
  const time = showsDurations(look) ? timeOf(row, width - fixedCells) : undefined
  const culpritPaint = row.isCulprit ? (name: string): string => paintCulprit(name, look) : undefined
  return {
    lead: `${palette.quiet(guides)}${mark} `,
    name: label,
    note: palette.alarm(note),
    fixedCells,
    status: row.outlook && hasNumbers(row) ? [time, status].filter(Boolean).join(', ') : status,
    reading,
    elapsed,
    cells,
    time,
    isRunning,
    paintName: state === 'waiting' ? palette.quiet : culpritPaint,
    paintStatus: row.isCulprit ? palette.alarm : undefined,
  }
}

/** The name matters more than what the last run says. */
function timeOf(row: Row, room: number): string | undefined {
  const whole = timeWithOutlookOf(row)
  return row.outlook && fit(`${row.label}  ${whole}`, room + 1).width > room ? row.time : whole
}

/** In a deep tree the outer guides give way to the name. */
function guidesFor({ lineage, state }: Row, width: number, look: Look): string {
  const levels = width < MIN_WIDTH_FOR_GUIDES ? 0 : Math.max(2, Math.floor(width / (look.unicode ? 12 : 18)))
  return guidesOf(lineage.slice(Math.max(0, lineage.length - levels)), look, state === 'output')
}

function renderOutput(row: Row, width: number, look: Look): string {
  const gutter = look.palette.quiet(guidesFor(row, width, look) + (row.label && gutterOf(look)))
  return closeStyles(fit(gutter + row.label.slice(0, 4096).replaceAll('\t', '  '), width).text)
}
