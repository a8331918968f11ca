import { escapes } from '../layout/plumbing'

const WRAP_OFF = '\x1b[?7l'
const WRAP_ON = '\x1b[?7h'

/**
 * Remembers the rows on the terminal, and gives the text that changes them. The cursor rests at the start
 * of the first row: from there they can be erased however the window has rewrapped them, and whatever
 * else has moved the cursor down, no line above is ever touched.
 */
export class Canvas {
  #rows: string[] = []

  get height(): number {
    return this.#rows.length
  }

  erase(): string {
    if (this.#rows.length === 0) return ''
    this.#rows = []
    const { eraseLine, eraseDown, cursorForward } = escapes()
    // Erasing down from the top-left cell makes tmux copy the screen into its scrollback.
    return `\r${eraseLine}${cursorForward(1)}${eraseDown}\r`
  }

  draw(rows: string[]): string {
    if (rows.length === 0) return this.erase()
    const { cursorDown, cursorUp, eraseDown, eraseLine } = escapes()
    const before = this.#rows
    let text = ''
    let at = 0
    const moveTo = (index: number): string => {
      const existing = Math.min(index, Math.max(at, before.length - 1))
      // Only a newline makes a row where there is none, scrolling if it must.
      const move = (existing > at ? cursorDown(existing - at) : '') + '\r\n'.repeat(index - existing)
      at = index
      return move
    }
    rows.forEach((row, index) => {
      if (row !== before[index]) text += `${moveTo(index)}\r${eraseLine}${row}`
    })
    if (rows.length < before.length) text += `${moveTo(rows.length)}\r${eraseDown}`
    this.#rows = rows
    // Terminals disagree on the width of emoji, and with wrapping off a wrong guess costs no row.
    return text && `${WRAP_OFF}${text}${WRAP_ON}${at > 0 ? cursorUp(at) : ''}\r`
  }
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
