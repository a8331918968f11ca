import { remember } from '@gaugekit/gauge/internal/basics'
import { safeUnit } from '@gaugekit/gauge/internal/figures'
import { stripStyles, toText } from '@gaugekit/gauge/internal/text'
import type { Redactor } from '../../records/redaction/redactor'

const CACHE_SIZE = 512

/** Names and statuses as text, with their secrets hidden. Redaction reads a whole name, so its answers are kept. */
export class Labels {
  readonly #settings: { redactor: Redactor | undefined }
  readonly #hidden = new Map<string, string>()
  #hiddenBy: Redactor | undefined
  readonly #keepsColor: () => boolean

  constructor(settings: { redactor: Redactor | undefined }, keepsColor = (): boolean => true) {
    this.#keepsColor = keepsColor
    this.#settings = settings
  }

  readonly of = (name: unknown): string => this.tint(this.#hide(toText(name)))

  /** Like `of`, for a text that was cut. An end that may be the start of a secret is removed too. */
  ofCut(text: string): string {
    return this.tint(this.#settings.redactor?.unfinishedText(text) ?? text)
  }

  /** Drops the text's own colours, where the stream has none. */
  tint(text: string): string {
    return this.#keepsColor() ? text : stripStyles(text)
  }

  #hide(text: string): string {
    const { redactor } = this.#settings
    if (!redactor) return text
    if (redactor !== this.#hiddenBy) this.#hidden.clear()
    this.#hiddenBy = redactor
    return this.#hidden.get(text) ?? remember(this.#hidden, CACHE_SIZE, text, redactor.text(text))
  }
}

/** A unit loses its secrets before it is cut, or the start of one would show. */
export function unitOf(unit: unknown, hide: (text: string) => string): string | undefined {
  return unit === 'bytes' ? unit : safeUnit(typeof unit === 'string' ? hide(unit) : undefined)
}
