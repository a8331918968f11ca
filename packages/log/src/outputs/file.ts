import { closeSync, fchmodSync, fstatSync, mkdirSync, openSync, readSync } from 'node:fs'
import { dirname } from 'node:path'
import { sleep, writeFully } from '@gaugekit/gauge/internal/output'
import type { Entry } from '../records/entry'
import { jsonLine } from './json'
import type { Output } from './output'

const OWNER_ONLY = 0o600
const NEWLINE = 0x0a

/** Appends each record in one unbuffered write, so that neither a kill nor another process can tear it. */
export class FileOutput implements Output {
  readonly #path: string
  readonly #fd: number
  readonly #warn: (message: string) => void
  #warned = false
  /** The file may end in half a line, which a crash or a full disk left. */
  #unsure = true

  constructor(path: string, warn: (message: string) => void) {
    this.#path = path
    this.#warn = warn
    try {
      mkdirSync(dirname(path), { recursive: true })
      this.#fd = openSync(path, 'a', OWNER_ONLY)
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException
      throw Object.assign(new Error(`Cannot open the log file ${path}: ${message}`, { cause }), { code })
    }
    this.#makePrivate()
  }

  write(entry: Entry): void {
    try {
      writeFully(this.#fd, (this.#unsure && this.#endsMidLine() ? '\n' : '') + jsonLine(entry))
      this.#unsure = false
    } catch (error) {
      this.#unsure = true
      if (this.#warned) return
      this.#warned = true
      this.#warn(`cannot write to ${this.#path}, so it will lack records: ${(error as Error).message}`)
    }
  }

  close(): void {
    closeSync(this.#fd)
  }

  #makePrivate(): void {
    try {
      if (fstatSync(this.#fd).isFile()) fchmodSync(this.#fd, OWNER_ONLY)
    } catch {
      // It is someone else's file, and they chose its mode.
    }
  }

  #endsMidLine(): boolean {
    const { size } = fstatSync(this.#fd)
    if (size === 0 || this.#byteAt(size - 1) === NEWLINE) return false
    if (this.#warned) return true
    // Another process may be in the middle of a long line.
    sleep(20)
    return fstatSync(this.#fd).size === size
  }

  #byteAt(position: number): number | undefined {
    const byte = Buffer.of(NEWLINE)
    try {
      const fd = openSync(this.#path, 'r')
      readSync(fd, byte, 0, 1, position)
      closeSync(fd)
    } catch {
      // A file that cannot be read back is taken to be whole.
    }
    return byte[0]
  }
}
