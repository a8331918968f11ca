/// <reference types="node" preserve="true" />

import { during } from '../basics/during'
import { invalid } from '../basics/invalid'
import type { OutputStream, Terminal } from '../contract/types'
import { parseTemplate } from '../layout/parse-template'
import type { ThemeSet } from '../layout/theme-set'
import { themes as defaultThemes } from '../layout/themes'
import type { GivenStatus, Status, Template, TemplateItem } from '../layout/types'
import type { HideReason } from '../screen/plain-lines'
import { Slot } from '../screen/slot'
import { type SlotOptions, slotOptionsFor } from '../screen/slot-options'
import { drawableWidth } from '../screen/streams/terminal'
import { writeText } from '../screen/streams/write'
import { suspendScreens } from '../screen/suspend'
import { detectCi, escapeCiCommands } from '../text/ci-services'
import { safeLines } from '../text/safe'
import { toText } from '../text/to-text'
import { Bar } from './bar'
import {
  byteStyleOf,
  chooseTheme,
  type Options,
  sharedLookFor,
  startsEnabled,
  streamAndOptions,
  type ThemeChoice,
} from './options'
import { StackedRows } from './stacked-rows'
import { StatusStore } from './status'

/** Code that steers a gauge from behind its public methods, as the logger does with `log.gauge`. */
export interface GaugeOwner {
  /** These options replace the gauge's own, each time that it is given a stream. */
  slotOptions(): Partial<SlotOptions>
  beforeFrame(): void
}

/** The two halves of `show`, which an owner calls at different times. */
export interface GaugeControls {
  store(status: Status): void
  /** Asks for a frame. Returns the number of updates that may now go unreported. */
  wake(): number
}

/** Gives a gauge its owner, and the owner its controls. The class assigns it, to reach the private fields. */
export let adoptGauge: (gauge: Gauge, owner: GaugeOwner) => GaugeControls

/** A progress bar: a status, and a place on the screen. */
export class Gauge {
  /** This class again, for `const { Gauge } = require(…)`. */
  static readonly Gauge: typeof Gauge = Gauge

  /** Runs a callback with every bar off the screen and the cursor visible. */
  static suspend<Result>(callback: () => Result): Result {
    return during(suspendScreens, callback)
  }

  /**
   * Makes a template from a text. `{type}` is an item, `{type:12}` or `{type:40%}` gives its length, and `{{` and `}}`
   * are braces.
   * @example
   * new Gauge({ template: Gauge.parseTemplate('{section} {progressbar:20} {percent}') })
   */
  static parseTemplate(text: string): (string | TemplateItem)[] {
    return parseTemplate(text)
  }

  static {
    adoptGauge = (gauge, owner) => {
      gauge.#owner = owner
      gauge.#bar.beforeFrame = () => owner.beforeFrame()
      return {
        store(status) {
          gauge.#store.assign(status)
          gauge.#bar.changed = true
        },
        wake: () => gauge.#wake(),
      }
    }
  }

  readonly #options: Options
  readonly #store: StatusStore
  readonly #bar: Bar
  #owner: GaugeOwner | undefined
  #slotOptions: SlotOptions
  #slot: Slot
  #themes: ThemeSet
  #theme: ThemeChoice | undefined
  #enabled: boolean
  /** Undefined until the first show() or hide(). */
  #showing: boolean | undefined
  #unreported = 0

  /**
   * Makes a bar, which shows from the first `show` or `advance`. The stream is `process.stderr` unless you give one.
   */
  constructor(stream?: OutputStream | null, options?: Options | null)
  constructor(options?: Options | null, stream?: OutputStream | null)
  constructor(first?: OutputStream | Options | null, second?: OutputStream | Options | null) {
    const [stream, options] = streamAndOptions<Options>(first, second)
    this.#options = { ...options }
    this.#store = new StatusStore(byteStyleOf(this.#options))
    this.#slotOptions = this.#slotOptionsFor(stream, this.#options.tty)
    this.#themes = this.#options.themes ?? defaultThemes
    this.#theme = this.#options.theme
    const theme = chooseTheme(this.#theme, this.#themes, this.#slotOptions)
    const width = drawableWidth(this.#slotOptions.tty)
    this.#bar = new Bar(this.#store, theme, width, this.#options)
    this.#chooseLook()
    this.#slot = new Slot(this.#bar, this.#slotOptions)
    this.#enabled = startsEnabled(this.#options, this.#slotOptions)
  }

  /**
   * Shows the bar, and merges a status or a label into what it shows. `completed` is from 0 to 1.
   * @example
   * gauge.show('Build', 0.25)
   * gauge.show({ section: 'app.tgz', done: 0, total: 2_000_000, unit: 'bytes' })
   */
  show(status?: GivenStatus | string | number | null, completed?: number | null): void {
    if (status !== undefined && status !== null) {
      this.#store.assign(typeof status === 'object' ? status : { section: status })
    }
    if (completed !== undefined && completed !== null) this.#store.assign({ completed })
    this.#wake()
  }

  /** Turns the spinner one step, and sets or clears the subsection. */
  pulse(subsection?: string | number | null): void {
    this.#store.spin(subsection)
    this.#report()
  }

  /** Adds to `done`. It is cheap enough for an inner loop. */
  advance(amount: number | bigint = 1): void {
    const store = this.#store
    store.advance(amount)
    if (store.counted && this.#unreported-- > 0) return
    store.counted = true
    this.#showing ??= true
    this.#report()
  }

  /** Erases the bar until the next `show`. The callback is called on the next turn of the event loop. */
  hide(callback?: () => void): void {
    this.#showing = false
    this.#leave()
    if (typeof callback === 'function') setImmediate(callback)
  }

  /** Writes a line above the bars. */
  print(text: unknown = ''): void {
    writeText(this.#slotOptions.stream, `${safeLines(toText(text)).join('\n')}\n`)
  }

  /** Ends the bar, and leaves this line, or else the last frame, for good. */
  finish(text?: string): void {
    const live = this.#slot.isOnScreen
    const { clock, env } = this.#slotOptions
    const frame =
      live && (text === undefined || text === null)
        ? this.#bar.lastFrame(this.getWidth(), clock.now())
        : undefined
    const line = text ?? (frame && escapeCiCommands(detectCi(env), frame))
    this.#showing = false
    this.#leave(line === undefined ? 'finished' : 'replaced')
    this.#store.restart()
    if (line !== undefined) this.print(line)
  }

  /** Hides the bar, at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.hide()
  }

  /** Lets the gauge draw again. */
  enable(): void {
    this.#enabled = true
    this.#report()
  }

  /** Erases the bar. The gauge keeps its status, and draws nothing until `enable`. */
  disable(): void {
    this.#enabled = false
    this.#leave()
  }

  /** Whether the gauge may draw. */
  isEnabled(): boolean {
    return this.#enabled
  }

  /** The cells that a row may use. */
  getWidth(): number {
    return drawableWidth(this.#slotOptions.tty)
  }

  /** Changes the theme. With no argument, it picks a theme that suits the terminal. */
  setTheme(theme?: ThemeChoice): void {
    this.#bar.setTheme(chooseTheme(theme, this.#themes, this.#slotOptions))
    this.#theme = theme
    this.#chooseLook()
    this.#report()
  }

  /** Changes the set in which a theme's name is looked up. */
  setThemeset(themes: ThemeSet): void {
    if (typeof themes?.getDefault !== 'function') throw invalid('theme set', themes, 'a ThemeSet')
    this.#bar.setTheme(chooseTheme(this.#theme, themes, this.#slotOptions))
    this.#themes = themes
    this.#chooseLook()
    this.#report()
  }

  /** Changes the parts of the line. */
  setTemplate(template: Template): void {
    this.#bar.setTemplate(template)
    this.#report()
  }

  /** Moves the bar to another stream. `tty` is the terminal behind that stream, if the stream is a wrapper. */
  setWriteTo(stream: OutputStream, tty?: Terminal | null): void {
    // A wrapper stream leads to the terminal that was named before.
    const kept = !stream?.isTTY && this.#options.tty === this.#slotOptions.tty ? this.#options.tty : undefined
    this.#slotOptions = this.#slotOptionsFor(stream, tty ?? kept)
    this.#leave()
    this.#slot = new Slot(this.#bar, this.#slotOptions)
    this.setTheme(this.#theme)
  }

  #chooseLook(): void {
    const look = this.#options.Plumbing
      ? undefined
      : sharedLookFor(this.#theme, this.#themes, this.#slotOptions)
    this.#bar.setSharedLook(look && { look, stack: StackedRows.of(this.#slotOptions.stream) })
  }

  #leave(reason?: HideReason): void {
    this.#slot.hide(reason)
    this.#bar.leaveStack()
  }

  #wake(): number {
    this.#showing = true
    this.#report()
    return this.#unreported
  }

  #report(): void {
    this.#bar.changed = true
    if (this.#showing && this.#enabled) {
      this.#store.start(this.#slotOptions.clock)
      this.#unreported = this.#slot.show()
    }
  }

  #slotOptionsFor(stream: OutputStream, tty: Terminal | null | undefined): SlotOptions {
    return {
      ...slotOptionsFor(stream, tty ?? stream, this.#options),
      ...this.#owner?.slotOptions(),
    }
  }
}
