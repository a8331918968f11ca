import { cleanLine } from '../../records/clean-line'
import { LineSplitter, linesIn } from './line-splitter'

const MAX_BYTES = 100_000_000

/** The stdout of a command with `capture`. */
export class Capture {
  readonly chunks: Buffer[] = []
  readonly #onOverflow: () => void
  readonly #lines: LineSplitter | undefined
  #bytes = 0

  constructor(onOverflow: () => void, onLine: ((line: string) => void) | undefined) {
    this.#onOverflow = onOverflow
    if (!onLine) return
    const append = (lines: Buffer): void => {
      for (const line of linesIn(lines)) onLine(cleanLine(line))
    }
    this.#lines = new LineSplitter({ append, hide: undefined })
  }

  readonly write = (chunk: Buffer): void => {
    this.#bytes += chunk.length
    if (this.#bytes > MAX_BYTES) this.#onOverflow()
    else this.chunks.push(Buffer.from(chunk))
    this.#lines?.write(chunk)
  }

  end(): void {
    this.#lines?.end()
  }

  /** The captured text, without its last newline. */
  text(): string {
    return Buffer.concat(this.chunks)
      .toString()
      .replace(/\r?\n$/, '')
  }
}
