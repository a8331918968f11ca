import type { Environment } from '../../contract/types'
import {
  cursorDown,
  cursorForward,
  cursorUp,
  eraseDown,
  eraseEndLine,
  eraseLine,
} from '../../vendor/ansi-escapes'
import { pinColumns } from './pin'
import { touchUp } from './touch-up'

const WRAP_OFF = '\x1b[?7l'
const WRAP_ON = '\x1b[?7h'
/** A terminal shows all that comes between these two at once. */
export const BEGIN_FRAME = '\x1b[?2026h'
export const END_FRAME = '\x1b[?2026l'
/** An older kitty loses track of a cursor on an empty row when its window narrows, so the row holds a space. */
export const SPARE_ROW = ' '
const REPAINT_INTERVAL_MS = 600
/** A repaint of fewer rows costs little. */
const MIN_ROWS_TO_TOUCH_UP = 4

/**
 * How a frame is written.
 * - `changed`: only the rows that differ.
 * - `whole`: every row, which puts them right again if something unseen has moved the cursor down.
 * - `joined`: every row, each reached by wrapping. When its window narrows, xterm.js moves the cursor down for
 *   each row that it rewraps, but it leaves alone the wrapped line that the cursor is in.
 */
export type Stroke = 'changed' | 'whole' | 'joined'

/**
 * Remembers the rows on the terminal, and returns the text that changes them. The cursor rests at the start
 * of the first row: from there they can be erased however the window has rewrapped them, and whatever
 * else has moved the cursor down, no line above is ever touched.
 */
export class Canvas {
  #rows: string[] = []
  #repaintedAt = 0
  #isTouchedUp = false

  get rows(): readonly string[] {
    return this.#rows
  }

  erase(): string {
    if (this.#rows.length === 0) return ''
    this.#rows = []
    // Erasing down from the top-left cell makes tmux copy the screen into its scrollback.
    return `\r${eraseLine}${cursorForward(1)}${eraseDown}\r`
  }

  /** Another process has the cursor now, so only the text after the cursor is certainly ours. */
  abandon(): string {
    const text = this.#rows.length > 0 ? eraseDown : ''
    this.#rows = []
    return text
  }

  /** Takes at least one row, and writes nothing if none differs. */
  draw(rows: string[], stroke: Stroke, now: number): string {
    const before = this.#rows
    const isSame = rows.length === before.length && rows.every((row, index) => row === before[index])
    // A touch-up may have landed one row out, so a repaint follows even if nothing changes after it.
    if (isSame && !(this.#isTouchedUp && now - this.#repaintedAt >= REPAINT_INTERVAL_MS)) return ''
    this.#rows = rows
    if (stroke !== 'changed') return this.#redraw(before, stroke, now)
    let text = ''
    let at = 0
    const moveTo = (index: number): string => {
      const existing = Math.min(index, Math.max(at, before.length - 1))
      // Only a newline makes a row where there is none, scrolling if it must.
      const move = moveBy(existing - at) + '\r\n'.repeat(index - existing)
      at = index
      return move
    }
    rows.forEach((row, index) => {
      if (row !== before[index]) text += `${moveTo(index)}\r${eraseLine}${pinColumns(row)}`
    })
    if (rows.length < before.length) text += `${moveTo(rows.length)}\r${eraseDown}`
    return withoutWrapping(text, at)
  }

  /**
   * Between two full repaints, only the changed cells are written. That also clears the cursor's row, so an echoed
   * Enter leaves no old row behind. The other rows are then one row off until the next repaint.
   */
  #redraw(before: string[], stroke: Stroke, now: number): string {
    const rows = this.#rows
    const whole = repaint(rows, stroke)
    if (
      rows.length === before.length &&
      rows.length >= MIN_ROWS_TO_TOUCH_UP &&
      now - this.#repaintedAt < REPAINT_INTERVAL_MS
    ) {
      const spareRow = rows[0] === SPARE_ROW ? eraseLine + SPARE_ROW : ''
      const little = withoutWrapping(`\r${spareRow}${touchUp(before, rows)}`, rows.length - 1)
      this.#isTouchedUp = little.length < whole.length / 2
      if (this.#isTouchedUp) return little
    }
    this.#isTouchedUp = false
    this.#repaintedAt = now
    return whole
  }
}

/** Writes every row, from the cursor down, and assumes nothing about what is on the terminal. */
export function repaint(rows: readonly string[], stroke: Stroke): string {
  const nextRow =
    stroke === 'joined'
      ? `${eraseEndLine}${WRAP_ON}${cursorForward(9999)}  \r${WRAP_OFF}`
      : `\r\n${eraseLine}`
  return withoutWrapping(`\r${eraseLine}${rows.map(pinColumns).join(nextRow)}${eraseDown}`, rows.length - 1)
}

/** Terminals disagree on the width of emoji, and with wrapping off a wrong guess costs no row. */
function withoutWrapping(text: string, endsOnRow: number): string {
  return `${WRAP_OFF}${text}${WRAP_ON}${moveBy(-endsOnRow)}\r`
}

function moveBy(rows: number): string {
  if (rows === 0) return ''
  return rows > 0 ? cursorDown(rows) : cursorUp(-rows)
}

/** Whether the terminal says that it is xterm.js. */
export function isXtermJs(env: Environment): boolean {
  return ['vscode', 'Hyper', 'Tabby'].includes(env.TERM_PROGRAM ?? '') && !env.TMUX
}

/** Wraps text in the sequences that make a terminal show it all at once. */
export function synchronized(text: string): string {
  return text && BEGIN_FRAME + text + END_FRAME
}

/**
 * Moves to the start of an empty row from anywhere: a row of spaces wraps only if text came before it. That protects
 * an unfinished line which was written before we watched the stream.
 */
export function freshLine(columns: number): string {
  return `${' '.repeat(columns)}\r`
}
