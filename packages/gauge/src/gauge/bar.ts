import type { ReportedRow } from '../contract/report'
import { type Content, PLAIN_WIDTH, type Summary } from '../contract/types'
import { wordsOfColumns } from '../layout/columns'
import { numbersTemplate } from '../layout/numbers-template'
import { Plumbing } from '../layout/plumbing'
import { READING } from '../layout/reading'
import type { Look } from '../layout/smooth'
import { compileTemplate, DEFAULT_TEMPLATE } from '../layout/template'
import type { Status, Template, Theme } from '../layout/types'
import type { Reading } from '../numbers/figures'
import { askSafely } from '../screen/drawing/compose'
import { fit } from '../text/fit'
import { closeStyles } from '../text/styles'
import { toText } from '../text/to-text'
import type { Options, PlumbingLike } from './options'
import type { StackedRows } from './stacked-rows'
import type { StatusStore } from './status'

/**
 * The escape sequences that a Plumbing adds to draw its line. They are removed, because the screen does the drawing.
 */
const DRAWING = /\x1b\[0m\x1b\[K\r$|\x1b\[[012]?K|\x1b\[[01]?G|\r/g

/** What a gauge needs to draw its numbers as the reporter does. */
export interface SharedLook {
  look: Look
  stack: StackedRows
}

/** A gauge's one row. */
export class Bar implements Content {
  /** Set when the status, theme or template has changed since the last frame. */
  changed = true
  /** The gauge's owner, if it has one, brings the status up to date here. */
  beforeFrame: (() => void) | undefined

  readonly #store: StatusStore
  readonly #plumbing: PlumbingLike
  /** Undefined for the default, which depends on the status and the width. */
  #template: Template | undefined
  /** Undefined if the gauge has a look of its own. */
  #shared: SharedLook | undefined
  #isPrepared = false
  #showsFigures = false
  #numbersLayout = ''
  #width: number
  #row = ''
  #reading: Reading = {}

  constructor(store: StatusStore, theme: Theme, width: number, options: Options) {
    this.#store = store
    this.#width = width
    this.#adopt(options.template)
    this.#plumbing = new (options.Plumbing ?? Plumbing)(theme, this.#template ?? DEFAULT_TEMPLATE, width)
  }

  setTheme(theme: Theme): void {
    this.#plumbing.setTheme?.(theme)
    this.changed = true
  }

  setSharedLook(shared: SharedLook | undefined): void {
    this.leaveStack()
    this.#shared = shared
  }

  /** The gauge's row no longer counts in the layout of the other gauges. */
  leaveStack(): void {
    this.#shared?.stack.delete(this)
    this.#isPrepared = false
  }

  setTemplate(template: Template | undefined): void {
    this.leaveStack()
    this.#adopt(template)
    this.#plumbing.setTemplate?.(this.#template ?? DEFAULT_TEMPLATE)
  }

  prepare(now: number): void {
    this.beforeFrame?.()
    this.#isPrepared = true
    const shared = this.#sharedInUse
    if (!shared) return
    const [status, reading] = this.#store.snapshot(now)
    this.#reading = reading
    shared.stack.set(this, status, reading, shared.look, now)
  }

  rows(width: number, _height: number, now: number): string[] {
    // The screen of an older copy of this package prepares nothing.
    if (!this.#isPrepared) this.prepare(now)
    this.#isPrepared = false
    const shared = this.#sharedInUse
    if (shared) return [shared.stack.render(this, width, shared.look, now)]
    if (this.changed || width !== this.#width || this.#store.counted || this.#showsFigures) {
      this.#row = this.#render(...this.#store.snapshot(now), width)
    }
    return [this.#row]
  }

  lastFrame(width: number, now: number): string | undefined {
    return askSafely(this, () => this.rows(width, 1, now)[0])
  }

  summary(now: number): Summary {
    const { status, reading, label } = this.#describe(now)
    // A drawn bar is noise to a screen reader, so a template is used for plain lines only if it has no bar.
    const worded = this.#template?.every((item) => typeof item === 'string' || item.type !== 'progressbar')
    const text = worded
      ? this.#render({ ...status, activityIndicator: '' }, reading, PLAIN_WIDTH)
      : [label, wordsOfColumns({ reading }).join(', ')].filter(Boolean).join(': ')
    return { label, text, completed: reading.completed }
  }

  report(_height: number, now: number): ReportedRow[] {
    const { label, reading } = this.#describe(now)
    return [{ depth: 0, label, reading: { ...reading, elapsed: undefined } }]
  }

  overall(): { completed: number | undefined; failed: boolean } {
    return { completed: this.#reading.completed, failed: false }
  }

  get #sharedInUse(): SharedLook | undefined {
    return this.#store.counted && !this.#template ? this.#shared : undefined
  }

  #describe(now: number): { status: Status; reading: Reading; label: string } {
    this.beforeFrame?.()
    const [status, reading] = this.#store.snapshot(now)
    const names = [status.section, status.subsection].map((name) => fit(toText(name), PLAIN_WIDTH).text)
    return { status, reading, label: names.filter(Boolean).join(' > ') }
  }

  #adopt(template: Template | undefined): void {
    this.#showsFigures = template ? compileTemplate(template).some((item) => item.figure) : false
    this.#template = template || undefined
    this.#numbersLayout = ''
    this.changed = true
  }

  #render(status: Status, reading: Reading, width: number): string {
    if (width !== this.#width) this.#plumbing.setWidth?.(width)
    this.#width = width
    this.#reading = reading
    if (this.#store.counted && !this.#template) this.#useNumbers(numbersTemplate(reading, width))
    // A theme's function may call `show`, and the next frame has to draw that.
    this.changed = false
    try {
      const line = this.#plumbing.show(Object.defineProperty(status, READING, { value: reading }))
      return closeStyles(fit(toText(line).replace(DRAWING, ''), width).text)
    } catch (error) {
      this.changed = true
      throw error
    }
  }

  #useNumbers(template: Template): void {
    const layout = JSON.stringify(template)
    if (layout !== this.#numbersLayout) this.#plumbing.setTemplate?.(template)
    this.#numbersLayout = layout
  }
}
