import { LineSplitter } from './line-splitter'
import type { OutputLog } from './output-log'
import { MAX_ROWS, RedrawnRows } from './redrawn-rows'

const ESC = 0x1b
const MOVES_UP = /\x1b\[\d{0,4}[AF]/
const MAX_MOVE_LENGTH = 7

/** Reads one stream as lines, until it first moves its cursor up. From then on it is read as rows that can change. */
export class StreamReader {
  readonly #log: OutputLog
  #splitter: LineSplitter
  #rows: RedrawnRows | undefined

  constructor(log: OutputLog) {
    this.#log = log
    this.#splitter = new LineSplitter(log)
  }

  /** The text that the log has not been given to keep yet. */
  get unkept(): { text: string; isOpen: boolean }[] {
    return this.#rows?.rows ?? [{ text: wholeCharactersOf(this.#splitter.pending).toString(), isOpen: true }]
  }

  write(chunk: Buffer): void {
    if (!this.#rows && this.#movesUp(chunk)) {
      this.#rows = new RedrawnRows(this.#log.takeBack(MAX_ROWS), this.#log)
      this.#rows.write(this.#splitter.pending)
      this.#splitter = new LineSplitter(this.#log)
    }
    ;(this.#rows ?? this.#splitter).write(chunk)
    if (!this.#rows?.isOverlong) return
    this.#splitter.write(this.#rows.handOver())
    this.#rows = undefined
  }

  end(): void {
    ;(this.#rows ?? this.#splitter).end()
    this.#rows = undefined
  }

  #movesUp(chunk: Buffer): boolean {
    const before = this.#splitter.pending.subarray(-MAX_MOVE_LENGTH)
    const mayMove = chunk.includes(ESC) || before.includes(ESC)
    return mayMove && MOVES_UP.test(before.toString('latin1') + chunk.toString('latin1'))
  }
}

/** Leaves out a character of UTF-8 whose last bytes have not come yet. */
function wholeCharactersOf(bytes: Buffer): Buffer {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back] as number
    if (byte < 0x80) break
    if (byte >= 0xc0) return back < Math.clz32(~byte << 24) ? bytes.subarray(0, -back) : bytes
  }
  return bytes
}
