import { escapeCommands, stripStyles } from '@gaugekit/gauge/internal/text'
import { cleanLine } from '../records/clean-line'
import type { CiService } from './services'

const COMMAND = /^\s*::[\w-]+(?: .*)?::|##(?:vso|teamcity)?\[/i

/** Whether a runner would do something with a clean line, other than show it. */
export function isCiCommand(line: string): boolean {
  return COMMAND.test(stripStyles(line))
}

/**
 * Takes the urgent CI commands out of one child's output, because that output is cut, redacted and often dropped.
 * A mask is sent at once. `group` and `stop-commands` are handled here, so that no child can leave one open.
 */
export class OutputFilter {
  readonly #service: CiService
  readonly #sendMask: (line: string) => void
  /** The token that ends a `stop-commands`. */
  #resumeToken: string | undefined

  constructor(service: CiService, sendMask: (line: string) => void) {
    this.#service = service
    this.#sendMask = sendMask
  }

  mayChange(lines: Buffer): boolean {
    return this.#resumeToken !== undefined || ['::', '##', 'section_'].some((text) => lines.includes(text))
  }

  /** Returns the line as it is to be kept, or undefined if it is dropped. */
  pass(raw: string): string | undefined {
    // A runner ends a line at a carriage return too, where a terminal would write over it.
    const pieces = (this.#service.toText?.(raw) ?? raw).split('\r')
    const rest = this.#resumeToken === undefined ? pieces.filter((piece) => !this.#sendIfMask(piece)) : pieces
    if (rest.length < pieces.length && rest.join('') === '') return undefined
    const kept = rest.join('\r')
    const line = cleanLine(kept)
    const { name, data = '' } = this.#service.parseCommand?.(stripStyles(line)) ?? {}
    if (this.#resumeToken !== undefined) {
      if (name !== this.#resumeToken) return escapeCommands(line)
      this.#resumeToken = undefined
      return undefined
    }
    if (name === 'stop-commands') this.#resumeToken = data.toLowerCase()
    // Groups do not nest, so a child's group becomes a heading inside ours.
    if (name === 'group') return escapeCommands(data)
    return name === 'stop-commands' || name === 'endgroup' ? undefined : kept
  }

  #sendIfMask(piece: string): boolean {
    const line = stripStyles(cleanLine(piece))
    const isMask = this.#service.isMask?.(line) ?? false
    if (isMask) this.#sendMask(piece.startsWith('\x1b') ? line : piece)
    return isMask
  }
}
