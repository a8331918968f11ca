import { stripStyles } from '@gaugekit/gauge/internal/text'
import type { Redactor } from '../../records/redaction/redactor'
import { cleanLine } from './clean-line'
import { type LineSink, LineSplitter, linesIn } from './line-splitter'
import { RecentLines } from './recent-lines'

const TAIL_BYTES = 128 * 1024
/** Blank lines are left out of a tail, so it looks at more lines than it shows. */
const TAIL_LINES = 20

let writes = 0

export interface OutputReader {
  redactor(): Redactor | undefined
  /** Who wants every line now, if anyone does. */
  listener(): ((line: string) => void) | undefined
}

/** What other programs have printed for one task. The lines that it gives are clean, and have no secrets. */
export class OutputLog implements LineSink {
  /** The program's own listener, which gets each line with its secrets. */
  onLine: ((line: string) => void) | undefined

  readonly #reader: OutputReader
  readonly #recent = new RecentLines()
  readonly #sources = new Set<LineSplitter>()
  #tail: string[] | undefined
  #writtenAt = 0

  constructor(reader: OutputReader) {
    this.#reader = reader
  }

  /** Of two logs, the one that was written to later has the greater number. */
  get writtenAt(): number {
    return this.#writtenAt
  }

  /** Gives one stream its own way in. */
  open(): { write(chunk: Buffer): void; end(): void } {
    const splitter = new LineSplitter(this)
    return {
      write: (chunk) => {
        this.#tail = undefined
        this.#writtenAt = ++writes
        this.#sources.add(splitter)
        splitter.write(chunk)
      },
      end: () => {
        this.#tail = undefined
        this.#sources.delete(splitter)
        splitter.end()
      },
    }
  }

  append(lines: Buffer): void {
    this.#recent.append(lines)
    const listener = this.#reader.listener()
    if (!listener && !this.onLine) return
    for (const line of linesIn(lines).map(cleanLine)) {
      listener?.(this.#hideIn(line))
      this.onLine?.(line)
    }
  }

  get hide(): LineSink['hide'] {
    return this.#reader.redactor()?.text
  }

  /** Takes in the lines of a log that was kept apart. Its listener has had them already. */
  absorb(other: OutputLog): void {
    other.flush()
    this.#tail = undefined
    this.#writtenAt = Math.max(this.#writtenAt, other.#writtenAt)
    const { bytes, earlier } = other.#recent.lastBytes()
    this.#recent.append(bytes, earlier())
  }

  /** Ends the lines that are still open. */
  flush(): void {
    this.#tail = undefined
    for (const splitter of this.#sources) splitter.end()
    this.#sources.clear()
  }

  /** The latest lines that are not blank, those that are still open among them. */
  tail(count: number): string[] {
    if (!this.#tail) {
      const open = Array.from(this.#sources, ({ pending }) => this.#cleanOpen(pending))
      const ended = this.#recent.last(TAIL_LINES, TAIL_BYTES).lines
      const isShown = (line: string): boolean => stripStyles(line).trim() !== ''
      const last = ended.map(cleanLine).filter(isShown).slice(-count)
      this.#tail = [...last.map((line) => this.#hideIn(line)), ...open.filter(isShown)].slice(-count)
    }
    return this.#tail
  }

  /** The last 10,000 lines or 4 MB, and the number of lines before them. */
  kept(count?: number): { lines: string[]; earlier: number } {
    const { lines, earlier } = this.#recent.last(count)
    return { lines: lines.map((line) => this.#clean(line)), earlier: earlier() }
  }

  #clean(line: string): string {
    return this.#hideIn(cleanLine(line))
  }

  #hideIn(line: string): string {
    return this.#reader.redactor()?.text(line) ?? line
  }

  #cleanOpen(pending: Buffer): string {
    const line = cleanLine(wholeCharactersOf(pending).toString())
    return this.#reader.redactor()?.unfinishedText(line) ?? line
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
