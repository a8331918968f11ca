import { node } from '@gaugekit/gauge/internal/basics'
import { isVisible } from '@gaugekit/gauge/internal/text'
import { cleanLine } from '../../records/clean-line'
import type { OutputLog } from './output-log'

/** A child can move its cursor up no further than a terminal is high, so the rows above this many are final. */
export const MAX_ROWS = 200
const MAX_ROW_LENGTH = 64 * 1024
const MOVE = /(\n|\x1b\[\d{0,4}[ABEFJK])/
const UNFINISHED_MOVE = /\x1b(?:\[\d{0,4})?$/
const RETURNED = /(?:\r|\x1b\[[01]?G)$/

interface Row {
  text: string
  /** The text that was last passed to the log. */
  admitted: string | undefined
}

/**
 * The last rows of a child that moves its cursor up to redraw them. Text that is written on a row replaces that row.
 */
export class RedrawnRows {
  readonly #log: OutputLog
  readonly #decoder = new node.string_decoder.StringDecoder()
  readonly #rows: Row[]
  #at: number
  #unfinishedMove = ''
  /** The cursor has come to a row, and written only these invisible characters on it. */
  #arrived: string | undefined

  /** `lines` were finished before the first move, and the cursor is below them. */
  constructor(lines: string[], log: OutputLog) {
    this.#log = log
    this.#rows = [...lines.map((text) => ({ text, admitted: text })), { text: '', admitted: undefined }]
    this.#at = lines.length
  }

  /** The rows as they stand, and whether each may be about to grow. */
  get rows(): { text: string; isOpen: boolean }[] {
    return this.#rows.map(({ text, admitted }) => ({ text, isOpen: text !== admitted }))
  }

  /** A row has grown too long to be one that is redrawn. */
  get isOverlong(): boolean {
    return this.#row.text.length + (this.#arrived?.length ?? 0) > MAX_ROW_LENGTH
  }

  write(chunk: Buffer): void {
    const text = this.#unfinishedMove + this.#decoder.write(chunk)
    this.#unfinishedMove = UNFINISHED_MOVE.exec(text.slice(-6))?.[0] ?? ''
    for (const [index, piece] of text
      .slice(0, text.length - this.#unfinishedMove.length)
      .split(MOVE)
      .entries()) {
      if (index % 2 === 1) this.#obey(piece)
      else if (piece !== '') this.#put(piece)
    }
    if (this.#at > 2 * MAX_ROWS) this.#release(this.#at - MAX_ROWS)
  }

  end(): void {
    this.#row.text += this.#decoder.end()
    this.#release(this.#rows.findLastIndex(({ text }) => isVisible(cleanLine(text))) + 1)
  }

  /** Finishes every row but the cursor's, and returns the cursor's row as it is so far. */
  handOver(): Buffer {
    const [{ text }] = this.#rows.splice(this.#at, 1) as [Row]
    this.#release(this.#rows.length)
    return Buffer.from(text + this.#decoder.end())
  }

  get #row(): Row {
    return this.#rows[this.#at] as Row
  }

  #put(text: string): void {
    if (this.#arrived === undefined) {
      this.#row.text += text
    } else if (this.#row.text === '' || isVisible(cleanLine(text))) {
      this.#row.text = this.#arrived + text
      this.#arrived = undefined
    } else {
      this.#arrived += text
    }
  }

  #obey(move: string): void {
    const number = Number(move.slice(2, -1))
    const letter = move.slice(-1)
    if (letter === '\n') {
      this.#admit(this.#row)
      if (this.#at === this.#rows.length - 1) this.#rows.push({ text: '', admitted: undefined })
      this.#moveBy(1)
    } else if (letter === 'J' || letter === 'K') {
      const isAtStart = this.#arrived !== undefined || RETURNED.test(this.#row.text.slice(-4))
      if (letter === 'J' && number === 0) this.#rows.length = this.#at + 1
      if (number === 0 ? isAtStart : letter === 'K') this.#row.text = ''
    } else {
      this.#moveBy((number || 1) * (letter === 'A' || letter === 'F' ? -1 : 1))
    }
  }

  #moveBy(rows: number): void {
    const to = Math.min(Math.max(this.#at + rows, 0), this.#rows.length - 1)
    if (to !== this.#at) this.#arrived = ''
    this.#at = to
  }

  #admit(row: Row): void {
    if (row.text !== row.admitted) row.text = this.#log.admit(row.text) ?? ''
    row.admitted = row.text
  }

  #release(count: number): void {
    const rows = this.#rows.splice(0, count)
    for (const row of rows) this.#admit(row)
    this.#at -= count
    this.#log.keep(rows.map(({ text }) => text))
  }
}
