import { safeLines } from '@gaugekit/gauge/internal/text'
import type { CiLog } from './ci-log'

/** No more lines of output than this are kept, so an older command can never be shown in its place. */
const MAX_PENDING = 10_000

/** Gets the CI commands that one task's children print to the runner, once each, whatever becomes of their output. */
export class PendingCommands {
  readonly #ci: CiLog
  /** The commands that the runner has not had. Each goes in its place in the output, if the output is printed. */
  readonly #pending: string[] = []

  constructor(ci: CiLog) {
    this.#ci = ci
  }

  add(command: string): void {
    if (!this.#ci.takesCommands) return
    this.#pending.push(safeLines(command).join(''))
    if (this.#pending.length >= 2 * MAX_PENDING) this.#ci.printRaw(this.#pending.splice(0, MAX_PENDING))
  }

  /** Sends the pending commands, except those among the lines that are about to be printed. */
  send(printed: string[] = []): void {
    const counts = new Map<string, number>()
    for (const line of this.#ci.readsOutput ? printed : []) counts.set(line, (counts.get(line) ?? 0) + 1)
    const isPrinted = (command: string): boolean => {
      const count = counts.get(command) ?? 0
      counts.set(command, count - 1)
      return count > 0
    }
    const newestFirst = this.#pending.splice(0).reverse()
    this.#ci.printRaw(newestFirst.filter((command) => !isPrinted(command)).reverse())
  }

  /** Prints the output of a child that has succeeded as one fold. Without folds, only its CI commands are sent. */
  printFold(title: string, lines: string[], took: number): void {
    const isFolded = lines.length > 0 && this.#ci.settings.shows('info') && this.#ci.canFold
    this.send(isFolded ? lines : [])
    if (isFolded) this.#ci.fold(title, lines, took)
  }
}
