import type { OutputStream } from '../contract/types'
import { Gauge } from '../gauge/gauge'
import { streamAndOptions } from '../gauge/options'
import type { Status } from '../layout/types'
import { hasUnicode } from '../screen/streams/appearance'
import { checkTemplate, renderV1, type TemplateV1, type ThemeV1 } from './layout'

export interface OptionsV1 {
  /**
   * The minimum milliseconds between frames.
   * @default 50
   */
  maxUpdateFrequency?: number | undefined
  /**
   * The characters to draw with.
   * @default Gauge.unicode or Gauge.ascii, as the terminal allows
   */
  theme?: ThemeV1 | undefined
  /**
   * The parts of the line.
   * @default the name, a spinner and the bar
   */
  template?: TemplateV1 | undefined
}

/** A stream, or a cursor from the `ansi` package, which holds one. */
export type Cursor = OutputStream & {
  /** The stream behind a cursor of the `ansi` package. */
  stream?: OutputStream
}

const DEFAULT_TEMPLATE: TemplateV1 = [
  { type: 'name', separated: true, length: 25 },
  { type: 'spinner', separated: true },
  { type: 'startgroup' },
  { type: 'completionbar' },
  { type: 'endgroup' },
]

/** gauge 1.2's interface, on today's Gauge. */
export class GaugeV1 {
  /** This class again, for `const { Gauge } = require(…)`. */
  static readonly Gauge: typeof GaugeV1 = GaugeV1

  /** The theme for terminals with Unicode. */
  static unicode: ThemeV1 = {
    startgroup: '╢',
    endgroup: '╟',
    complete: '█',
    incomplete: '░',
    spinner: '▀▐▄▌',
    subsection: '→',
  }

  /** The theme for terminals without Unicode. */
  static ascii: ThemeV1 = {
    startgroup: '|',
    endgroup: '|',
    complete: '#',
    incomplete: '-',
    spinner: '-\\|/',
    subsection: '->',
  }

  /** The theme in use. */
  theme: ThemeV1
  /** The template in use. */
  template: TemplateV1
  /** True from `show` until `hide`. */
  showing = false

  readonly #gauge: Gauge
  readonly #drawable: boolean
  readonly #status: Status = {}
  /** Nothing shows before the first progress or pulse. */
  #begun = false

  /** Makes a bar. The stream is `process.stderr` unless you give one. */
  constructor(options?: OptionsV1 | null, cursor?: Cursor | null)
  constructor(cursor?: Cursor | null, options?: OptionsV1 | null)
  constructor(first?: OptionsV1 | Cursor | null, second?: OptionsV1 | Cursor | null) {
    const [cursor, options] = streamAndOptions<OptionsV1>(first, second)
    const stream = (cursor as Cursor).stream ?? cursor
    this.theme = options.theme ?? (hasUnicode(stream, process.env) ? GaugeV1.unicode : GaugeV1.ascii)
    this.template = checkTemplate(options.template ?? DEFAULT_TEMPLATE)
    const render = (status: Status): string =>
      renderV1(this.theme, this.template, status, this.#gauge.getWidth())
    this.#gauge = new Gauge(stream, {
      updateInterval: options.maxUpdateFrequency,
      fixedFramerate: false,
      Plumbing: class {
        readonly show = render
      },
    })
    this.#drawable = this.#gauge.isEnabled()
  }

  /** Shows the bar with a name. `completed` is from 0 to 1. */
  show(name?: string | null, completed?: number | null): void {
    if (name) this.#status.section = name
    this.#status.completed = completed ?? this.#status.completed
    this.#begun ||= Boolean(completed)
    this.showing = true
    if (this.#begun) this.#gauge.show({ ...this.#status, subsection: '' })
  }

  /** Turns the spinner one step, and shows a second name. */
  pulse(name?: string | null): void {
    this.#begun = true
    this.#gauge.pulse(name)
    if (this.showing) this.#gauge.show(this.#status)
  }

  /** Erases the bar until the next `show`. */
  hide(): void {
    this.showing = false
    this.#gauge.hide()
  }

  /** Lets the gauge draw again. */
  enable(): void {
    if (this.#drawable) this.#gauge.enable()
  }

  /** Erases the bar, and draws nothing until `enable`. */
  disable(): void {
    this.#gauge.disable()
  }

  /** Changes the theme. */
  setTheme(theme: ThemeV1): void {
    this.theme = theme
  }

  /** Changes the template. */
  setTemplate(template: TemplateV1): void {
    this.template = checkTemplate(template)
  }
}
