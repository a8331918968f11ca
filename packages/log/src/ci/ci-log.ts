import { node } from '@gaugekit/gauge/internal/basics'
import { CHANNEL_VARIABLE } from '@gaugekit/gauge/internal/channel'
import { safeLabel } from '@gaugekit/gauge/internal/text'
import type { OutputSettings } from '../outputs/settings'
import { CI_SERVICES, type CiService } from './services'

/** What a CI log needs of its reporter. */
export interface CiLogOptions {
  settings: OutputSettings & { shows(level: 'info' | 'error'): boolean }
  hasLiveRows(): boolean
  /** Prints lines exactly as they are, so that the runner can obey them. */
  printRaw(lines: string[]): void
}

/** Writes what a CI service can show beyond lines: folds and annotations. */
export class CiLog {
  readonly settings: CiLogOptions['settings']
  readonly printRaw: CiLogOptions['printRaw']
  readonly #hasLiveRows: () => boolean

  constructor({ settings, hasLiveRows, printRaw }: CiLogOptions) {
    this.settings = settings
    this.printRaw = printRaw
    this.#hasLiveRows = hasLiveRows
  }

  /** The service that runs this job, if any. */
  get service(): CiService | undefined {
    const { ciName } = this.settings
    return ciName && CI_SERVICES[ciName]
  }

  get takesCommands(): boolean {
    const { settings } = this
    return settings.ciName !== undefined && settings.format === 'text' && settings.shows('error')
  }

  /** Whether children's output is printed for the runner to read: with no gutter, and with no command escaped. */
  get readsOutput(): boolean {
    return this.takesCommands && !this.#hasLiveRows()
  }

  get canFold(): boolean {
    return this.readsOutput && this.#outermostService?.fold !== undefined
  }

  fold(title: string, lines: string[], took = 0): void {
    const [start = [], end = []] = this.#outermostService?.fold?.(this.#escape(title), took) ?? []
    this.printRaw([start, this.withCommands(lines), end].flat())
  }

  /** Children's output, with the commands that were kept as text made live again. */
  withCommands(lines: string[]): string[] {
    return this.service?.fromText?.(lines) ?? lines
  }

  annotate(message: string): void {
    const line = this.#outermostService?.annotate?.(this.#escape(message))
    if (line) this.printRaw([line])
  }

  #escape(text: string): string {
    return this.settings.escapeCiCommands(safeLabel(text))
  }

  /**
   * Folds do not nest, and a failure needs only one annotation, so a child of another gaugekit program prints neither.
   * A daemon still has the variable after its parent has gone, so the folder is checked.
   */
  get #outermostService(): CiService | undefined {
    const { service } = this
    const channel = this.settings.env[CHANNEL_VARIABLE]?.replace(/^[\d,]+:/, '') ?? ''
    return service && !node.fs.existsSync(channel) ? service : undefined
  }
}
