import { invalid } from '../basics/invalid'
import { isObject } from '../basics/objects'
import type { Reading } from '../numbers/figures'
import { closeStyles, RESET } from '../text/styles'
import { cursorHide, cursorShow, eraseEndLine } from '../vendor/ansi-escapes'
import { renderLine } from './line'
import { READING, readStatus } from './reading'
import { compileTemplate, type Item } from './template'
import type { GivenStatus, Status, Template, Theme } from './types'

const DEFAULT_WIDTH = 80
const ESTIMATES = ['rate', 'eta', 'elapsed'] as const

/** Turns a status into one line. It does no I/O and keeps no time. */
export class Plumbing {
  /** This class again, for `const { Plumbing } = require(…)`. */
  static readonly Plumbing: typeof Plumbing = Plumbing

  /** The theme in use. */
  theme: Theme = {}
  /** The width of the line, in cells. */
  width = DEFAULT_WIDTH

  #template: Template = []
  #items: Item[] = []

  /** Makes a renderer for one line. The width is 80 unless you give one. */
  constructor(theme: Theme, template: Template, width?: number) {
    this.setTheme(theme)
    this.setTemplate(template)
    this.setWidth(width || DEFAULT_WIDTH)
  }

  /** The template in use. */
  get template(): Template {
    return this.#template
  }

  set template(template: Template) {
    this.setTemplate(template)
  }

  /** Changes the theme. */
  setTheme(theme: Theme): void {
    if (!isObject(theme)) throw invalid('theme', theme, 'a theme object')
    this.theme = theme
  }

  /** Changes the template. */
  setTemplate(template: Template): void {
    this.#items = compileTemplate(template)
    this.#template = template
  }

  /** Changes the width. */
  setWidth(width: number): void {
    if (!Number.isFinite(width)) throw invalid('width', width, 'a number of cells')
    this.width = Math.max(0, Math.floor(width))
  }

  /** Returns the text that erases the line. */
  hide(): string {
    return `\r${eraseEndLine}`
  }

  /** Returns the text that hides the cursor. */
  hideCursor(): string {
    return cursorHide
  }

  /** Returns the text that shows the cursor. */
  showCursor(): string {
    return cursorShow
  }

  /** Returns the text that draws the line for a status, and returns the cursor to its start. */
  show(status: GivenStatus & { [READING]?: Reading } = {}): string {
    const given = readStatus(status)
    const reading = status[READING] ?? given
    const values: Status = Object.create(this.theme)
    for (const key in status) define(values, key, status[key])
    if (given.total !== undefined) values.completed ??= given.completed
    const lent = status[READING] ? lendEstimates(values, status, reading) : undefined
    const line = renderLine(this.#items, { values, theme: this.theme, reading, lent }, this.width)
    return `${closeLink(line)}${RESET}${eraseEndLine}\r`
  }
}

/** Gives a theme's functions the estimates as numbers, under the names that the status has left free. */
function lendEstimates(values: Status, status: GivenStatus, reading: Reading): string[] {
  const free = ESTIMATES.filter(
    (name) => !(name in status) && ['undefined', 'function'].includes(typeof values[name]),
  )
  for (const name of free) Object.defineProperty(values, name, { value: reading[name], writable: true })
  return free
}

function define(values: Status, key: string, value: unknown): void {
  try {
    values[key] = value
  } catch {
    // A frozen theme forbids plain assignment to the keys that it has.
    Object.defineProperty(values, key, { value, enumerable: true })
  }
}

function closeLink(text: string): string {
  return text.includes('\x1b]') ? closeStyles(text) : text
}
