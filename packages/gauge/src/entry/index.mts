import Gauge from './index.js'

export default Gauge
export { Gauge }
export const {
  /** Runs a callback with every bar off the screen and the cursor visible. */
  suspend,
  /** Makes a template from a text such as `'{section} {progressbar:20} {percent}'`. */
  parseTemplate,
} = Gauge
export type { Clock } from '../contract/types.js'
export type { Options } from '../gauge/options.js'
export type { ThemeSet } from '../layout/theme-set.js'
export type { Status, Template, TemplateItem, Theme } from '../layout/types.js'
