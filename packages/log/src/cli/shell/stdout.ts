import { isatty } from 'node:tty'
import { canDrawBlocks, createLook, type Look } from '@gaugekit/gauge/internal/look'
import { wantsColor, writeFully } from '@gaugekit/gauge/internal/output'
import { detectCi, escapeCiCommands, stripStyles } from '@gaugekit/gauge/internal/text'
import { complain } from './command'
import { explaining } from './files'

const BATCH = 64 * 1024

/** Lines for stdout. Each write blocks until the reader has taken it, which keeps memory flat. */
export class Stdout {
  readonly look: Look
  readonly columns: number

  readonly #terminal = isatty(1) ? process.stdout : undefined
  readonly #hasColor = wantsColor(this.#terminal ?? {}, process.env)
  readonly #ci = detectCi(process.env)
  #waiting = ''

  constructor() {
    this.look = createLook(this.#hasColor, canDrawBlocks(this.#terminal ?? {}, process.env))
    this.columns = this.#terminal?.columns || Math.min(Math.floor(Number(process.env.COLUMNS)), 1000) || 80
  }

  /** The line has to be safe already. */
  print(line: string): void {
    this.#waiting += `${line}\n`
    if (this.#waiting.length >= BATCH) this.flush()
  }

  warn(message: string): void {
    this.flush()
    complain(message)
  }

  flush(): void {
    const tinted = this.#hasColor ? this.#waiting : stripStyles(this.#waiting)
    const text = escapeCiCommands(this.#ci, tinted)
    this.#waiting = ''
    if (text === '') return
    // A Windows console needs its text converted, which the stream does.
    if (this.#terminal) this.#terminal.write(text)
    else explaining('write to stdout', () => writeFully(1, text))
  }
}
