import type * as screen from '../contract/types'
import { Gauge as GaugeClass } from '../gauge/gauge'
import type * as options from '../gauge/options'
import type * as themeSet from '../layout/theme-set'
import type * as layout from '../layout/types'

/**
 * One progress bar, in a theme and a template of your choice.
 * @example
 * const gauge = new Gauge()
 * gauge.show({ section: 'Download', done: 0, total: 100 })
 * gauge.advance(25)
 * gauge.finish('Downloaded')
 */
const Gauge: typeof GaugeClass = GaugeClass
type Gauge = GaugeClass

declare namespace Gauge {
  export type Gauge = GaugeClass
  export type Clock = screen.Clock
  export type Options = options.Options
  export type Status = layout.Status
  export type Template = layout.Template
  export type TemplateItem = layout.TemplateItem
  export type Theme = layout.Theme
  export type ThemeSet = themeSet.ThemeSet
}

export = Gauge
