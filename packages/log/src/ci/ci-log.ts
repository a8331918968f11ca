import { node } from '@gaugekit/gauge/internal/basics'
import { CHANNEL_VARIABLE } from '@gaugekit/gauge/internal/channel'
import { type CiService, safeLabel } from '@gaugekit/gauge/internal/text'
import { titleOf } from '../display/lasting/plain-lines'
import type { Outlets } from '../reporter/journal/outlets'
import { pathOf } from '../tasks/life/listing'
import type { Task } from '../tasks/life/task'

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
    return this.readsOutput && this.#service?.fold !== undefined
  }

  fold(task: Task, title: string, lines: string[], took = 0): void {
    const [start = [], end = []] = this.#service?.fold?.(this.#titled(task, title), took) ?? []
    this.#out.printer.commands([start, lines, end].flat())
  }

  annotate(task: Task, message: string): void {
    const line = this.#service?.annotate?.(this.#titled(task, message))
    if (line) this.#out.printer.commands([line])
  }

  /** The names of the task and those above it, and then the text. */
  #titled(task: Task, text: string): string {
    const { settings, wording } = this.#out
    return settings.escapeCiCommands(
      safeLabel([titleOf(pathOf(task), wording()), text].filter(Boolean).join(': ')),
    )
  }

  /** Folds do not nest, and a failure needs one annotation, so a child has none. The variable outlives its parent in a daemon. */
  get #service(): CiService | undefined {
    const { runner, env } = this.#out.settings
    return runner && !node.fs.existsSync(env[CHANNEL_VARIABLE]?.replace(/^[\d,]+:/, '') ?? '')
      ? runner
      : undefined
  }
}
