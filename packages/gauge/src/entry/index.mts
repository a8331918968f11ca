import Gauge from './index.js'

export default Gauge
export { Gauge }
export const { suspend } = Gauge
export type { ThemeSet } from '../layout/theme-set.js'
export type { Status, Template, TemplateItem, Theme } from '../layout/types.js'
export type { Options } from '../options.js'
export type { Clock } from '../screen/types.js'
