import type { Span } from '../text/fit'
import type { Item } from './template'

/** A template item that has something to show in this frame, and the room that the item gets. */
export interface Cell {
  item: Item
  value: unknown
  pre: unknown
  post: unknown
  /** The value, where sizing has already measured it. */
  span: Span | undefined
  padLeft: number
  padRight: number
  /** Flexible cells share the room that the others leave. */
  flexible: boolean
  /** -1 until the length is decided. */
  length: number
}

const BOUNDS = ['maxLength', 'minLength'] as const

const footprint = (cell: Cell, length = cell.length): number => cell.padLeft + length + cell.padRight

export function shareRoom(cells: Cell[], width: number): void {
  let room = width
  let open = 0
  for (const cell of cells) {
    if (cell.flexible) open++
    else room = Math.max(0, room - footprint(cell))
  }
  if (open === 0) return

  const bounded = cells.some(({ item }) => item.maxLength || item.minLength)
  // A cell stops growing at its bound, and the other cells share what is left.
  for (const bound of bounded ? BOUNDS : []) {
    for (let before = -1; open > 0 && open !== before; ) {
      before = open
      const share = Math.round(room / open)
      for (const cell of cells) {
        const limit = cell.length < 0 && cell.item[bound]?.(width)
        if (!limit) continue
        const size = footprint(cell, limit)
        if (bound === 'maxLength' ? size >= share : size < share) continue
        cell.length = limit
        room = Math.max(0, room - size)
        open--
      }
    }
  }
  const share = Math.round(room / open)
  for (const cell of cells)
    if (cell.length < 0) cell.length = Math.min(share, cell.item.maxLength?.(width) || share)
}

/**
 * Shares are rounded and leave padding out, so their sum can be too large. This takes the excess from cells that can
 * shrink.
 */
export function shrinkToFit(cells: Cell[], width: number): boolean {
  const overrun = cells.reduce((sum, cell) => sum + footprint(cell), -width) - (cells.at(-1)?.padRight ?? 0)
  let owed = overrun
  for (const cell of cells.toReversed()) {
    if (!cell.flexible) continue
    const given = Math.max(0, Math.min(owed, cell.length - (cell.item.minLength?.(width) ?? 0)))
    cell.length -= given
    owed -= given
  }
  return owed < overrun
}
