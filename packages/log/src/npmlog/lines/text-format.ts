import { hasControls, RESET, safeLabel, safeLines, toText } from '@gaugekit/gauge/internal/text'
import type { Output } from '../../outputs/output'
import type { Entry } from '../../records/entry'
import type { Settings } from '../contract/settings'
import type { LoggerState } from '../contract/types'
import { paint } from './style'

export function levelLabel(logger: LoggerState, level: string): string {
  return toText(logger.disp[level] ?? level)
}

/** Programs pass a whole stack as the prefix, and npmlog prints its lines as they are. */
function safePrefix(prefix: string): string {
  if (!hasControls(prefix)) return prefix
  return prefix.split(/\r?\n/).map(safeLabel).join('\n')
}

/** npmlog's lines: `heading level prefix message`, with the start repeated for each line of a message. */
export class TextOutput implements Output {
  readonly #logger: LoggerState
  readonly #settings: Settings
  readonly #send: (text: string) => void
  #lastStart: { heading: string; label: string; prefix: string; text: string } | undefined

  constructor(logger: LoggerState, settings: Settings, send: (text: string) => void) {
    this.#logger = logger
    this.#settings = settings
    this.#send = send
  }

  write(entry: Entry): void {
    const { color } = this.#settings
    const time = this.#settings.timestamp(entry.time)
    const start = time + (color ? this.#paintedStart(entry) : this.#plainStart(entry))
    // npmlog ends a line with a reset that changes nothing. It would start the next plain progress line with an escape.
    const end = color && !this.#settings.progress ? `\n${RESET}` : '\n'
    const lines = hasControls(entry.message) ? safeLines(entry.message).join(end + start) : entry.message
    this.#send(this.#settings.escapeCiCommands(start + lines + end))
  }

  /** The start is kept from line to line: checking and joining it afresh costs a tenth of a write to a file. */
  #plainStart({ heading = '', level, prefix }: Entry): string {
    const label = levelLabel(this.#logger, level)
    const last = this.#lastStart
    if (last?.heading === heading && last.label === label && last.prefix === prefix) return last.text
    const text = [
      ...(heading ? [safeLabel(heading)] : []),
      safeLabel(label),
      ...(prefix ? [safePrefix(prefix)] : []),
      '',
    ].join(' ')
    this.#lastStart = { heading, label, prefix, text }
    return text
  }

  #paintedStart({ heading = '', level, prefix }: Entry): string {
    const logger = this.#logger
    return (
      (heading && `${paint(safeLabel(heading), logger.headingStyle)} ${RESET}`) +
      paint(safeLabel(levelLabel(logger, level)), logger.style[level]) +
      (prefix && ` ${RESET}`) +
      `${paint(safePrefix(prefix), logger.prefixStyle)} `
    )
  }
}
