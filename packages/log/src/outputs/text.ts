import { isSafeLine, safeLabel, safeLines, toText } from '@gaugekit/gauge/internal/lines'
import type { Settings } from '../logger/settings'
import type { LoggerState } from '../logger/types'
import { type Entry, isoTime, type Output } from './output'
import { paint, RESET } from './style'

export function levelLabel(logger: LoggerState, level: string): string {
  return toText(logger.disp[level] ?? level)
}

const asIs = (text: string): string => text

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
    if (!color) {
      // Nearly every line is safe as it is, and one check of the whole costs less than one for each part.
      const line = `${time}${this.#plainStart(entry, asIs)}${entry.message}\n`
      if (isSafeLine(line)) {
        this.#send(line)
        return
      }
    }
    const start = time + (color ? this.#paintedStart(entry) : this.#plainStart(entry, safeLabel))
    const end = color ? `\n${RESET}` : '\n'
    this.#send(start + safeLines(entry.message).join(end + start) + end)
  }

  #plainStart({ heading, level, prefix }: Entry, clean: (text: string) => string): string {
    const label = clean(levelLabel(this.#logger, level))
    return `${heading && `${clean(heading)} `}${label}${prefix && ` ${clean(prefix)}`} `
  }

  #paintedStart({ heading, level, prefix }: Entry): string {
    const logger = this.#logger
    return (
      (heading && `${paint(safeLabel(heading), logger.headingStyle)} ${RESET}`) +
      paint(safeLabel(levelLabel(logger, level)), logger.style[level]) +
      (prefix && ` ${RESET}`) +
      `${paint(safeLabel(prefix), logger.prefixStyle)} `
    )
  }
}
