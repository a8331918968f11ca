import { escapes } from '../../text/escapes'
import { fit } from '../../text/fit'
import type { Environment } from '../contract/types'

const WRAP_OFF = '\x1b[?7l'
const WRAP_ON = '\x1b[?7h'

/**
 * Remembers the rows on the terminal, and gives the text that changes them. The cursor rests at the start
 * of the first row: from there they can be erased however the window has rewrapped them, and whatever
 * else has moved the cursor down, no line above is ever touched. `needsCursorOnLastRow` is the exception.
 */
export class Canvas {
  #rows: string[] = []
  #restingRow = 0

  get height(): number {
    return this.#rows.length
  }

  /** `columns` is the window's width now, which may have rewrapped the rows above the cursor. */
  erase(columns: number): string {
    if (this.#rows.length === 0) return ''
    const { eraseLine, eraseDown, cursorForward } = escapes()
    const heightOf = (row: string): number =>
      Math.ceil(fit(row, Number.POSITIVE_INFINITY).width / columns) || 1
    const above = this.#rows.slice(0, this.#restingRow).reduce((sum, row) => sum + heightOf(row), 0)
    this.#rows = []
    this.#restingRow = 0
    // Erasing down from the top-left cell makes tmux copy the screen into its scrollback.
    return `${moveBy(-above)}\r${eraseLine}${cursorForward(1)}${eraseDown}\r`
  }

  /** Someone else has the cursor now, so only what lies after it is surely ours. */
  abandon(): string {
    const text = this.#rows.length > 0 ? escapes().eraseDown : ''
    this.#rows = []
    this.#restingRow = 0
    return text
  }

  /** Takes at least one row, and writes only those that differ. */
  draw(rows: string[], restOnLastRow: boolean): string {
    const { eraseDown, eraseLine } = escapes()
    const before = this.#rows
    let text = ''
    let at = this.#restingRow
    const moveTo = (index: number): string => {
      const existing = Math.min(index, Math.max(at, before.length - 1))
      // Only a newline makes a row where there is none, scrolling if it must.
      const move = moveBy(existing - at) + '\r\n'.repeat(index - existing)
      at = index
      return move
    }
    rows.forEach((row, index) => {
      if (row !== before[index]) text += `${moveTo(index)}\r${eraseLine}${row}`
    })
    if (rows.length < before.length) text += `${moveTo(rows.length)}\r${eraseDown}`
    if (text === '') return ''
    this.#rows = rows
    this.#restingRow = restOnLastRow ? rows.length - 1 : 0
    // Terminals disagree on the width of emoji, and with wrapping off a wrong guess costs no row.
    return `${WRAP_OFF}${text}${WRAP_ON}${moveBy(this.#restingRow - at)}\r`
  }
}

function moveBy(rows: number): string {
  if (rows === 0) return ''
  return rows > 0 ? escapes().cursorDown(rows) : escapes().cursorUp(-rows)
}

/**
 * xterm.js moves the cursor down for each row that a narrowing window rewraps, even rows below it. So there
 * the cursor has to rest on the last row, and count its way back up.
 */
export function needsCursorOnLastRow(env: Environment): boolean {
  return ['vscode', 'Hyper', 'Tabby'].includes(env.TERM_PROGRAM ?? '') && !env.TMUX
}

/** Has the terminal show all of this at once. */
export function synchronized(text: string): string {
  return text && `\x1b[?2026h${text}\x1b[?2026l`
}

/**
 * Reaches the start of an empty row from anywhere: a row of spaces wraps only if text came before it.
 * It saves an unfinished line that was written while nobody was watching.
 */
export function freshLine(columns: number): string {
  return `${' '.repeat(columns)}\r`
}
