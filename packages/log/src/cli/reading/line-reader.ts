import { Decoder } from './decoder'
import { isTorn } from './record'

const MAX_LINE_LENGTH = 16_000_000
/** Joined files have a byte-order mark in the middle. A file that was emptied under its writer starts with NULs. */
const LEADING_JUNK = /^[\ufeff\0]+/

export interface LineListener {
  line(text: string, number: number): void
  warn(message: string): void
  /** Every line so far has been passed on, and the next may take a while. */
  caughtUp(): void
}

/** Cuts one file's bytes into lines, and leaves out the blank ones. It holds one line at most. */
export class LineReader {
  readonly #name: string
  readonly #listener: LineListener
  readonly #decoder = new Decoder()
  #open = ''
  #openBytes = 0
  #number = 1

  constructor(name: string, listener: LineListener) {
    this.#name = name
    this.#listener = listener
  }

  /** A chunk has to be shorter than the longest line. */
  write(chunk: Buffer): void {
    const pieces = this.#decoder.write(chunk).split('\n')
    const last = pieces.pop() as string
    for (const piece of pieces) {
      if (this.#openBytes === 0) this.#open = piece
      else this.#extend(piece)
      this.#endLine()
    }
    this.#extend(last)
    this.#listener.caughtUp()
  }

  end(): void {
    this.#extend(this.#decoder.end())
    if (isTorn(cleaned(this.#open))) this.#skip('it was cut off')
    else this.#endLine()
    this.#listener.caughtUp()
  }

  #extend(piece: string): void {
    this.#openBytes += Buffer.byteLength(piece)
    this.#open = this.#openBytes > MAX_LINE_LENGTH ? '' : this.#open + piece
  }

  #endLine(): void {
    const line = cleaned(this.#open)
    if (this.#openBytes > MAX_LINE_LENGTH) this.#skip(`it is over ${MAX_LINE_LENGTH / 1e6} MB`)
    else if (/\S/.test(line)) this.#listener.line(line, this.#number)
    this.#open = ''
    this.#openBytes = 0
    this.#number++
  }

  #skip(reason: string): void {
    this.#listener.warn(`skipped line ${this.#number} of ${this.#name}: ${reason}`)
  }
}

function cleaned(line: string): string {
  let end = line.length
  while (line[end - 1] === '\r') end--
  return line.slice(0, end).replace(LEADING_JUNK, '')
}
