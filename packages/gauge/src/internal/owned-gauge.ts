// Steering a Gauge from behind its public methods.
export { adoptGauge, Gauge, type GaugeControls } from '../gauge/gauge'
export type { ThemeSet } from '../layout/theme-set'
export type { GivenStatus, Status, Template } from '../layout/types'
