import { isVisible } from '@gaugekit/gauge/internal/text'
import { isCiCommand, type OutputFilter } from '../../ci/output-filter'
import { cleanLine } from '../../records/clean-line'
import type { Redactor } from '../../records/redaction/redactor'
import type { KeptOutput } from './kept-output'
import { type LineSink, linesIn } from './line-splitter'
import { RecentLines } from './recent-lines'
import { StreamReader } from './stream-reader'

const TAIL_BYTES = 128 * 1024
/** Blank lines are left out of a tail, so it looks at more lines than it shows. */
const TAIL_LINES = 20

let writes = 0

export interface OutputReader {
  redactor(): Redactor | undefined
  /** Who wants every line now, if anyone does. */
  listener(): ((line: string) => void) | undefined
  /** For a command with `print`: takes the lines that each chunk has finished, all at once. */
  print?: ((lines: string[]) => void) | undefined
  /** Under a CI runner. */
  filter?: OutputFilter | undefined
  /** Gets each line that is a CI command. The runner needs those even if the output is never printed. */
  onCommand?(line: string): void
}

/** The one buffer of a command, or of a task's `output`. The lines that it returns are clean, and have no secrets. */
export class OutputLog implements LineSink {
  /** The user's `onLine` listener, which gets each line with its secrets. */
  onLine: ((line: string) => void) | undefined

  readonly #reader: OutputReader
  #recent = new RecentLines()
  readonly #sources = new Set<StreamReader>()
  #tail: string[] | undefined
  #writtenAt = 0
  #unprinted: string[] = []

  constructor(reader: OutputReader) {
    this.#reader = reader
  }

  /** Of two logs, the one that was written to later has the greater number. */
  get writtenAt(): number {
    return this.#writtenAt
  }

  /** Its finished lines are printed as they come, and so are not to be shown again. */
  get isPrinted(): boolean {
    return this.#reader.print !== undefined
  }

  /** Gives one stream its own way in. */
  open(): { write(chunk: Buffer): void; end(): void } {
    const source = new StreamReader(this)
    return {
      write: (chunk) => {
        this.#tail = undefined
        this.#writtenAt = ++writes
        this.#sources.add(source)
        source.write(chunk)
        this.#print()
      },
      end: () => {
        this.#tail = undefined
        this.#sources.delete(source)
        source.end()
        this.#print()
      },
    }
  }

  append(lines: Buffer): void {
    if (this.#reader.listener() || this.onLine || this.#reader.filter?.mayChange(lines)) {
      this.keep(linesIn(lines).flatMap((line) => this.admit(line) ?? []))
      return
    }
    this.#recent.append(lines)
    if (this.isPrinted) for (const line of linesIn(lines)) this.#unprinted.push(this.#clean(line))
  }

  /** Passes a finished line to the listeners, and returns what is to be kept of it. */
  admit(raw: string): string | undefined {
    const { filter, onCommand, listener } = this.#reader
    const kept = filter ? filter.pass(raw) : raw
    if (kept !== undefined) {
      if (this.isPrinted) this.#unprinted.push(this.#clean(kept))
      listener()?.(this.#clean(kept))
      if (filter && isCiCommand(cleanLine(kept))) onCommand?.(this.#clean(kept))
    }
    this.onLine?.(cleanLine(raw))
    return kept
  }

  /** Stores lines that can no longer change. */
  keep(lines: string[]): void {
    if (lines.length > 0) this.#recent.append(Buffer.from(`${lines.join('\n')}\n`))
  }

  /** Gives back the last stored lines, because the child has moved its cursor up to redraw them. */
  takeBack(count: number): string[] {
    return this.#recent.takeLast(count)
  }

  get hide(): LineSink['hide'] {
    return this.#reader.redactor()?.text
  }

  /** Ends the lines that are still open. */
  flush(): void {
    this.#tail = undefined
    for (const source of this.#sources) source.end()
    this.#sources.clear()
    this.#print()
  }

  /** The latest lines that are not blank, those that are still open among them. */
  tail(count: number): string[] {
    if (!this.#tail) {
      const finished = this.isPrinted ? [] : this.#recent.last(TAIL_LINES, TAIL_BYTES).lines
      const kept = finished.map((text) => ({ text, isOpen: false }))
      this.#tail = [kept, ...Array.from(this.#sources, ({ unkept }) => unkept.slice(-TAIL_LINES))]
        .flat()
        .filter(({ isOpen }) => isOpen || !this.isPrinted)
        .map(({ text, isOpen }) => ({ line: cleanLine(text), isOpen }))
        .filter(({ line }) => isVisible(line))
        .slice(-count)
        .map(({ line, isOpen }) => (isOpen ? this.#hideInOpen(line) : this.#hideIn(line)))
        .filter(isVisible)
    }
    return this.#tail
  }

  /** The last 10,000 lines or 4 MB that have ended, and the number of lines before them. */
  kept(): KeptOutput {
    const { lines, earlier } = this.#recent.last()
    return { lines: lines.map((line) => this.#clean(line)), earlier: earlier() }
  }

  /** Returns the same lines as `kept`, and removes them from the log. */
  take(): KeptOutput {
    const kept = this.kept()
    this.#recent = new RecentLines()
    this.#tail = undefined
    return kept
  }

  #print(): void {
    if (this.#unprinted.length > 0) this.#reader.print?.(this.#unprinted.splice(0))
  }

  #clean(line: string): string {
    return this.#hideIn(cleanLine(line))
  }

  #hideIn(line: string): string {
    return this.#reader.redactor()?.text(line) ?? line
  }

  #hideInOpen(line: string): string {
    return this.#reader.redactor()?.unfinishedText(line) ?? line
  }
}
