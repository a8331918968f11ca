import { MAX_BYTES, MAX_LINES } from './kept-output'
import { countNewlines, NEWLINE } from './newlines'

const BLOCK = 64 * 1024
const MAX_BLOCKS = Math.ceil(MAX_BYTES / BLOCK) + 1

/** The end of some output, as bytes. Most of it is never looked at, so nothing is decoded until it is asked for. */
export class RecentLines {
  /** All but the last are full. */
  readonly #blocks: Buffer[] = []
  #usedOfLast = BLOCK
  #droppedLines = 0
  #hasDroppedBlocks = false

  append(lines: Buffer): void {
    for (let start = 0; start < lines.length; ) {
      if (this.#usedOfLast === BLOCK) this.#addBlock()
      const copied = lines.copy(this.#blocks.at(-1) as Buffer, this.#usedOfLast, start)
      this.#usedOfLast += copied
      start += copied
    }
  }

  /** The lines in about the last `bytes`, at most `count`, and how many came before them if that is wanted. */
  last(count = MAX_LINES, bytes = MAX_BYTES): { lines: string[]; earlier: () => number } {
    const { bytes: kept, earlier } = this.#lastBytes(count, bytes)
    return { lines: kept.toString().split('\n').slice(0, -1), earlier }
  }

  #lastBytes(count = MAX_LINES, bytes = MAX_BYTES): { bytes: Buffer; earlier: () => number } {
    const skipped = this.#blocks.slice(0, -Math.ceil(bytes / BLOCK) - 1)
    const blocks = this.#blocks.slice(skipped.length)
    const all = Buffer.concat(blocks, Math.max(0, (blocks.length - 1) * BLOCK + this.#usedOfLast))
    const isWhole = all.length <= bytes && skipped.length === 0 && !this.#hasDroppedBlocks
    const from = Math.max(0, all.length - bytes)
    // The first line is likely to have lost its start, and with it what would mark a secret.
    const limit = isWhole ? 0 : all.indexOf(NEWLINE, Math.max(0, from - 1)) + 1
    let start = all.length
    for (let found = 0; found < count && start > limit; found++) {
      start = start < 2 ? 0 : all.lastIndexOf(NEWLINE, start - 2) + 1
    }
    const earlier = (): number =>
      skipped.reduce((sum, block) => sum + countNewlines(block), this.#droppedLines) +
      countNewlines(all.subarray(0, start))
    return { bytes: all.subarray(start), earlier }
  }

  /** Removes at most `count` lines from the end, and returns them. */
  takeLast(count: number): string[] {
    const { bytes } = this.#lastBytes(count, BLOCK)
    this.#usedOfLast -= bytes.length
    for (; this.#usedOfLast < 0; this.#usedOfLast += BLOCK) this.#blocks.pop()
    return bytes.toString().split('\n').slice(0, -1)
  }

  #addBlock(): void {
    const oldest = this.#blocks.length >= MAX_BLOCKS ? this.#blocks.shift() : undefined
    if (oldest) this.#droppedLines += countNewlines(oldest)
    this.#hasDroppedBlocks ||= oldest !== undefined
    this.#blocks.push(oldest ?? Buffer.allocUnsafeSlow(BLOCK))
    this.#usedOfLast = 0
  }
}
