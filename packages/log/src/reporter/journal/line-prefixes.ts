import { remember } from '@gaugekit/gauge/internal/basics'
import { fit, shorten } from '@gaugekit/gauge/internal/fitting'
import type { Wording } from '../../display/words/ending-words'
import { gutterOf } from '../../display/words/marks'

const MAX_NAME_CELLS = 24
const MAX_NAMES = 1000
/** Cyan, magenta, blue, yellow and green. Red is left for errors. */
const COLOR_CODES = [36, 35, 34, 33, 32]

/** The names in front of the lines of commands with `print`. They line up, and each name keeps its colour. */
export class LinePrefixes {
  readonly #colors = new Map<string, number>()
  #cells = 0

  /** Call this as the command starts, so that commands which start together line up from their first line. */
  add(name: string, { look, label }: Wording): () => string {
    const { text } = shorten(label(name), MAX_NAME_CELLS, look.ellipsis)
    const { width } = fit(text, MAX_NAME_CELLS)
    const next = COLOR_CODES[this.#colors.size % COLOR_CODES.length] as number
    const color = this.#colors.get(name) ?? remember(this.#colors, MAX_NAMES, name, next)
    this.#cells = Math.max(this.#cells, width)
    return () => `\x1b[${color}m${text}${' '.repeat(this.#cells - width)} ${gutterOf(look)}\x1b[39m`
  }
}
