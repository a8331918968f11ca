import type { OutputStream } from '../contract/types'
import { Gauge } from '../gauge/gauge'
import { streamAndOptions } from '../gauge/options'
import type { Status } from '../layout/types'
import { hasUnicode } from '../screen/streams/appearance'
import { checkTemplate, renderV1, type TemplateV1, type ThemeV1 } from './layout'

export interface OptionsV1 {
  maxUpdateFrequency?: number | undefined
  theme?: ThemeV1 | undefined
  template?: TemplateV1 | undefined
}

/** A stream, or a cursor from the `ansi` package, which holds one. */
export type Cursor = OutputStream & { stream?: OutputStream }

const DEFAULT_TEMPLATE: TemplateV1 = [
  { type: 'name', separated: true, length: 25 },
  { type: 'spinner', separated: true },
  { type: 'startgroup' },
  { type: 'completionbar' },
  { type: 'endgroup' },
]

/** gauge 1.2's interface, on today's Gauge. */
export class GaugeV1 {
  static readonly Gauge: typeof GaugeV1 = GaugeV1

  static unicode: ThemeV1 = {
    startgroup: '╢',
    endgroup: '╟',
    complete: '█',
    incomplete: '░',
    spinner: '▀▐▄▌',
    subsection: '→',
  }

  static ascii: ThemeV1 = {
    startgroup: '|',
    endgroup: '|',
    complete: '#',
    incomplete: '-',
    spinner: '-\\|/',
    subsection: '->',
  }

  theme: ThemeV1
  template: TemplateV1
  showing = false

  readonly #gauge: Gauge
  readonly #drawable: boolean
  readonly #status: Status = {}
  /** Nothing shows before the first progress or pulse. */
  #begun = false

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

  show(name?: string | null, completed?: number | null): void {
    if (name) this.#status.section = name
    this.#status.completed = completed ?? this.#status.completed
    this.#begun ||= Boolean(completed)
    this.showing = true
    if (this.#begun) this.#gauge.show({ ...this.#status, subsection: '' })
  }

  pulse(name?: string | null): void {
    this.#begun = true
    this.#gauge.pulse(name)
    if (this.showing) this.#gauge.show(this.#status)
  }

  hide(): void {
    this.showing = false
    this.#gauge.hide()
  }

  enable(): void {
    if (this.#drawable) this.#gauge.enable()
  }

  disable(): void {
    this.#gauge.disable()
  }

  setTheme(theme: ThemeV1): void {
    this.theme = theme
  }

  setTemplate(template: TemplateV1): void {
    this.template = checkTemplate(template)
  }
}
