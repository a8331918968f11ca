// Turns one row and the frame's plan into a template, which the template engine then renders.
import { FIGURES } from '../numbers/figures'
import { fit } from '../text/fit'
import { shorten, shortenName } from '../text/shorten'
import { closeStyles } from '../text/styles'
import { COLUMNS, hasNumbers, type SizedColumn, widthOfColumns } from './columns'
import { renderItems } from './line'
import { GAP, type Plan, type RowText } from './row-planner'
import type { Look, Paint } from './smooth'
import { type Item, textItem } from './template'

/** A running time is given the room of `59m 59s`, so that the name is not cut anew as the time grows. */
const TIME_CELLS = 7
const MIN_WIDTH_FOR_TIME = 24
const MIN_STATUS_CELLS = 4

export interface StyledRow extends RowText {
  /** Shown on a row that has no numbers. */
  time?: string | undefined
  /** The time and the status still change, so the time comes first, where the status cannot move it. */
  isRunning?: boolean
  paintName?: Paint | undefined
  /** Without this, the status is quiet. */
  paintStatus?: Paint | undefined
}

export function renderRow(row: StyledRow, plan: Plan, look: Look): string {
  const items = hasNumbers(row) ? itemsWithNumbers(row, plan, look) : itemsWithTime(row, plan.width, look)
  return renderItems(items, plan.width)
}

function itemsWithNumbers(row: StyledRow, { width, labelCells, columns }: Plan, look: Look): Item[] {
  // In a narrow window, a row that has no bar shows its count as another row shows its time.
  if (row.reading.completed === undefined && !columns.some(needsNoTotal))
    return itemsWithTime({ ...row, time: COLUMNS.count.textOf(row) }, width, look)
  const edge = labelCells + widthOfColumns(columns, GAP)
  const own = row.reading.completed === undefined ? columns.slice(columns.findIndex(needsNoTotal)) : columns
  const cells = edge - widthOfColumns(own, GAP)
  return [
    textItem(labelOf(row, cells, look), cells),
    ...numberItems(row, own, look),
    ...statusItem(row, width - edge, look),
  ]
}

function itemsWithTime(row: StyledRow, width: number, look: Look): Item[] {
  const time = width < MIN_WIDTH_FOR_TIME ? undefined : row.time
  const timeCells = time === undefined ? 0 : fit(time, width).width
  const reserved = row.isRunning && time !== undefined ? Math.max(TIME_CELLS, timeCells) : timeCells
  const room = width - (reserved && GAP + reserved)
  const label = labelOf(row, room, look)
  const labelCells = fit(label, room).width
  const status = statusItem(row, room - labelCells, look)
  const timeItem = time ? [textItem(look.palette.quiet(time), timeCells, GAP)] : []
  return [
    textItem(label, labelCells),
    ...(row.isRunning ? [...timeItem, ...status] : [...status, ...timeItem]),
  ]
}

function labelOf({ lead, name, note, fixedCells, paintName }: StyledRow, cells: number, look: Look): string {
  const { text } = shortenName(name, cells - fixedCells, look.ellipsis)
  return lead + (paintName?.(text) ?? text) + note
}

function statusItem({ status, paintStatus }: StyledRow, room: number, look: Look): Item[] {
  if (!status || room < GAP + MIN_STATUS_CELLS) return []
  const { text, width } = shorten(status, room - GAP, look.ellipsis)
  return [textItem((paintStatus ?? look.palette.quiet)(text), width, GAP)]
}

function numberItems(row: StyledRow, columns: readonly SizedColumn[], look: Look): Item[] {
  const { stalled } = row.reading
  const items = columns.map((sized) => textItem(cellOf(row, sized, look), sized.cells, GAP, 'right'))
  const first = stalled ? columns.findIndex(isEstimate) : -1
  if (first < 0) return items
  // A stall takes the cells of the rate and the time left.
  const taken = columns.slice(first, first + 2).filter(isEstimate)
  const cells = widthOfColumns(taken, GAP) - GAP
  const wordings = [`stalled ${FIGURES.elapsed({ elapsed: stalled })}`, 'stalled']
  const stall = look.palette.caution(wordings.find(({ length }) => length <= cells) ?? '')
  return items.toSpliced(first, taken.length, textItem(stall, cells, GAP, 'right'))
}

function needsNoTotal({ column }: SizedColumn): boolean {
  return column.name === 'count' || column.name === 'own' || column.name === 'elapsed'
}

function isEstimate({ column }: SizedColumn): boolean {
  return column.name === 'rate' || column.name === 'eta'
}

function cellOf(row: StyledRow, { column, cells }: SizedColumn, look: Look): string {
  const { completed } = row.reading
  if (column.name === 'bar') return completed === undefined ? '' : look.bar(completed, cells)
  const text = column.textOf(row)
  if (column.name === 'own') return closeStyles(fit(text, cells).text)
  return column.name === 'percent' ? text : look.palette.quiet(text)
}
