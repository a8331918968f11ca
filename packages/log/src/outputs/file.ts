import { node } from '@gaugekit/gauge/internal/basics'
import { systemClock, unwatchExit, watchExit } from '@gaugekit/gauge/internal/process'
import type { Entry } from '../records/entry'
import { FileHandle } from './file-handle'
import { jsonLine } from './json'
import type { Output } from './output'

/** Checking the path costs more than a write, so in a flood of records only this many in each period check it. */
const CHECKS = 8
const PERIOD_MS = 10

/**
 * Appends each record in one unbuffered write, so that neither a kill nor another process can tear it. When the
 * file is renamed or deleted, it opens the path again.
 */
export class FileOutput implements Output {
  readonly #path: string
  readonly #warn: (message: string) => void
  #handle: FileHandle
  #warned = false
  /** The file may end in half a line. */
  #unsure = true
  #periodFrom = 0
  #checksLeft = 0
  /** The lines that were written without a look at the path. If the file has been deleted, they are written again. */
  #unchecked: string[] = []
  #cancelCheck: (() => void) | undefined

  constructor(path: string, warn: (message: string) => void) {
    this.#path = node.path.resolve(path)
    this.#warn = warn
    try {
      this.#handle = new FileHandle(this.#path)
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException
      const reason = code === 'ENXIO' ? 'it is a FIFO that nobody reads, or a socket' : message
      throw Object.assign(new Error(`Cannot open the log file ${path}: ${reason}`, { cause }), { code })
    }
  }

  write(entry: Entry): void {
    const now = Date.now()
    const line = jsonLine(entry, now)
    if (this.#handle.canMove) {
      if (this.#isCheckDue(now)) this.#followPath()
      else this.#checkLater(line)
    }
    this.#append(line)
  }

  close(): void {
    if (this.#cancelCheck) this.#lastCheck()
    this.#handle.close()
  }

  #append(lines: string): void {
    try {
      this.#handle.write(this.#unsure && this.#handle.endsMidLine(!this.#warned) ? `\n${lines}` : lines)
      this.#unsure = false
    } catch (error) {
      this.#unsure = true
      this.#warnOnce(error)
    }
  }

  #isCheckDue(now: number): boolean {
    if (Math.abs(now - this.#periodFrom) >= PERIOD_MS) {
      this.#periodFrom = now
      this.#checksLeft = CHECKS
    }
    return this.#checksLeft-- > 0
  }

  #checkLater(line: string): void {
    this.#unchecked.push(line)
    if (this.#cancelCheck) return
    this.#cancelCheck = systemClock.after(0, this.#lastCheck)
    watchExit(this.#lastCheck)
  }

  readonly #lastCheck = (): void => {
    this.#cancelCheck?.()
    this.#cancelCheck = undefined
    unwatchExit(this.#lastCheck)
    this.#followPath()
  }

  #followPath(): void {
    const unchecked = this.#unchecked
    this.#unchecked = []
    try {
      const old = this.#handle
      if (!old.hasMoved()) return
      const lost = old.isDeleted ? unchecked : []
      this.#handle = new FileHandle(this.#path)
      this.#unsure = true
      old.close()
      for (const line of lost) this.#append(line)
    } catch (error) {
      this.#warnOnce(error)
    }
  }

  #warnOnce(error: unknown): void {
    if (this.#warned) return
    this.#warned = true
    this.#warn(`cannot write to ${this.#path}, so it will lack records: ${(error as Error).message}`)
  }
}
