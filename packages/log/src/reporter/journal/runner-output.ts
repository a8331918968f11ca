import { node } from '@gaugekit/gauge/internal/basics'
import { CHANNEL_VARIABLE } from '@gaugekit/gauge/internal/channel'
import { defuseCommands, safeLabel, safeLines } from '@gaugekit/gauge/internal/text'
import { RunnerFilter } from '../../tasks/output/runner-filter'
import type { Outlets } from './outlets'

/** A log keeps no more lines than this, so a command with so many others after it will never be shown in its place. */
const MOST_WAITING = 10_000

/** What one task has to tell a CI runner: its children's commands, its groups and its annotation. */
export class RunnerOutput {
  readonly #out: Outlets
  /** The children's commands that the runner has not had. Each goes in its place in the output, if that is printed. */
  #waiting: string[] = []

  constructor(outlets: Outlets) {
    this.#out = outlets
  }

  /** Whether output is printed for the runner to read: with no gutter, and with its commands live. */
  get readsOutput(): boolean {
    return this.#takesCommands && this.#out.mode() !== 'live'
  }

  newFilter(): RunnerFilter | undefined {
    const { settings } = this.#out
    // A mask waits for nothing, at any level: the program itself may print the secret next.
    return settings.runner && new RunnerFilter(settings.runner, (mask) => settings.send(`${mask}\n`))
  }

  hold(command: string): void {
    if (!this.#takesCommands) return
    this.#waiting.push(safeLines(command).join(''))
    if (this.#waiting.length >= 2 * MOST_WAITING)
      this.#out.printer.commands(this.#waiting.splice(0, MOST_WAITING))
  }

  /** These lines are about to be printed for the runner, so the commands among them need no sending. */
  expectPrinted(lines: string[]): void {
    const counts = new Map<string, number>()
    for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1)
    const isAmongThem = (command: string): boolean => {
      const count = counts.get(command) ?? 0
      counts.set(command, count - 1)
      return count > 0
    }
    this.#waiting = this.#waiting
      .toReversed()
      .filter((command) => !isAmongThem(command))
      .reverse()
  }

  sendWaiting(): void {
    this.#out.printer.commands(this.#waiting.splice(0))
  }

  /** A command that has succeeded is one folded group. Where there are no groups, only its commands go out. */
  printSuccess(title: string, lines: string[]): void {
    const isGrouped = this.#isOutermostOnGitHub && this.#out.settings.shows('info') && lines.length > 0
    if (isGrouped) this.expectPrinted(lines)
    this.sendWaiting()
    if (isGrouped) this.#out.printer.commands([gitHubCommand('group', title), ...lines, '::endgroup::'])
  }

  annotate(message: string): void {
    if (this.#isOutermostOnGitHub) this.#out.printer.commands([gitHubCommand('error', message)])
  }

  get #takesCommands(): boolean {
    const { settings } = this.#out
    return settings.runner !== undefined && settings.format === 'text' && settings.shows('error')
  }

  /** Groups do not nest, and a failure needs only one annotation. The variable outlives its parent in a daemon. */
  get #isOutermostOnGitHub(): boolean {
    const { runner, env } = this.#out.settings
    return runner === 'github' && !node.fs.existsSync(env[CHANNEL_VARIABLE]?.replace(/^[\d,]+:/, '') ?? '')
  }
}

function gitHubCommand(name: string, data: string): string {
  return `::${name}::${defuseCommands(safeLabel(data)).replaceAll('%', '%25')}`
}
