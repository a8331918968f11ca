import { safeLines } from '@gaugekit/gauge/internal/text'
import type { Outlets } from '../reporter/journal/outlets'
import type { Task } from '../tasks/life/task'
import { CiLog } from './ci-log'
import { RunnerFilter } from './output-filter'

/** A log keeps no more lines than this, so a command with so many others after it will never be shown in its place. */
const MOST_WAITING = 10_000

/** Gets the commands that one task's children print to the CI runner, once each, whatever becomes of their output. */
export class RunnerOutput {
  readonly #out: Outlets
  readonly #ci: CiLog
  /** The commands that the runner has not had. Each goes in its place in the output, if that is printed. */
  readonly #waiting: string[] = []

  constructor(outlets: Outlets) {
    this.#out = outlets
    this.#ci = new CiLog(outlets)
  }

  get readsOutput(): boolean {
    return this.#ci.readsOutput
  }

  newFilter(): RunnerFilter | undefined {
    const { settings } = this.#out
    // A mask waits for nothing, at any level: the program itself may print the secret next.
    const name = settings.runner?.name
    return name && new RunnerFilter(name, (mask) => settings.send(`${mask}\n`))
  }

  hold(command: string): void {
    if (!this.#ci.takesCommands) return
    this.#waiting.push(safeLines(command).join(''))
    if (this.#waiting.length >= 2 * MOST_WAITING)
      this.#out.printer.commands(this.#waiting.splice(0, MOST_WAITING))
  }

  /** Sends the waiting commands, but for those among the lines that are about to be printed. */
  sendWaiting(printed: string[] = []): void {
    const counts = new Map<string, number>()
    for (const line of this.readsOutput ? printed : []) counts.set(line, (counts.get(line) ?? 0) + 1)
    const isPrinted = (command: string): boolean => {
      const count = counts.get(command) ?? 0
      counts.set(command, count - 1)
      return count > 0
    }
    const newestFirst = this.#waiting.splice(0).reverse()
    this.#out.printer.commands(newestFirst.filter((command) => !isPrinted(command)).reverse())
  }

  /** A command that has succeeded is one fold. Where there are no folds, only its commands go out. */
  printSuccess(task: Task, command: string, lines: string[], took: number): void {
    const isFolded = lines.length > 0 && this.#out.settings.shows('info') && this.#ci.canFold
    this.sendWaiting(isFolded ? lines : [])
    if (isFolded) this.#ci.fold(task, command, lines, took)
  }
}
