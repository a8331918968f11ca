import { hasControls, safeLabel, safeLines, toText } from '@gaugekit/gauge/internal/lines'
import type { Settings } from '../logger/settings'
import type { LoggerState } from '../logger/types'
import { type Entry, isoTime, type Output } from './output'
import { paint, RESET } from './style'

export function levelLabel(logger: LoggerState, level: string): string {
  return safeLabel(toText(logger.disp[level] ?? level))
}

/** npmlog's lines: `heading level prefix message`, with the start repeated for each line of a message. */
export class TextOutput implements Output {
  readonly #logger: LoggerState
  readonly #settings: Settings
  readonly #send: (text: string) => void

  constructor(logger: LoggerState, settings: Settings, send: (text: string) => void) {
    this.#logger = logger
    this.#settings = settings
    this.#send = send
  }

  write(entry: Entry): void {
    const { color, timestamps } = this.#settings
    const time = timestamps ? `${isoTime(entry)} ` : ''
    const start = time + (color ? this.#paintedStart(entry) : this.#plainStart(entry))
    const end = color ? `\n${RESET}` : '\n'
    const { message } = entry
    this.#send(start + (hasControls(message) ? safeLines(message).join(end + start) : message) + end)
  }

  #plainStart({ heading, level, prefix }: Entry): string {
    const label = levelLabel(this.#logger, level)
    return `${heading && `${safeLabel(heading)} `}${label}${prefix && ` ${safeLabel(prefix)}`} `
  }

  #paintedStart({ heading, level, prefix }: Entry): string {
    const logger = this.#logger
    return (
      (heading && `${paint(safeLabel(heading), logger.headingStyle)} ${RESET}`) +
      paint(levelLabel(logger, level), logger.style[level]) +
      (prefix && ` ${RESET}`) +
      `${paint(safeLabel(prefix), logger.prefixStyle)} `
    )
  }
}
