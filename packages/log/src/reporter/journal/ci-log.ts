import { node } from '@gaugekit/gauge/internal/basics'
import { CHANNEL_VARIABLE } from '@gaugekit/gauge/internal/channel'
import { defuseCommands, safeLabel } from '@gaugekit/gauge/internal/text'
import { titleOf } from '../../display/lasting/plain-lines'
import { pathOf } from '../../tasks/life/listing'
import type { Task } from '../../tasks/life/task'
import type { Outlets } from './outlets'

/** What a CI service can show beyond lines: folds, and annotations. */
export class CiLog {
  readonly #out: Outlets

  constructor(outlets: Outlets) {
    this.#out = outlets
  }

  get takesCommands(): boolean {
    const { settings } = this.#out
    return settings.runner !== undefined && settings.format === 'text' && settings.shows('error')
  }

  /** Whether output is printed for the runner to read: with no gutter, and with its commands live. */
  get readsOutput(): boolean {
    return this.takesCommands && this.#out.mode() !== 'live'
  }

  get canFold(): boolean {
    return this.readsOutput && this.#isOutermostOnGitHub
  }

  fold(task: Task, title: string, lines: string[]): void {
    this.#out.printer.commands([gitHubCommand('group', this.#titled(task, title)), ...lines, '::endgroup::'])
  }

  annotate(task: Task, message: string): void {
    if (this.#isOutermostOnGitHub)
      this.#out.printer.commands([gitHubCommand('error', this.#titled(task, message))])
  }

  /** The names of the task and those above it, and then the text. */
  #titled(task: Task, text: string): string {
    return [titleOf(pathOf(task), this.#out.wording()), text].filter(Boolean).join(': ')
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
