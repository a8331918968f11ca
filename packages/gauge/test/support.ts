import Gauge from '@gaugekit/gauge'
import { createClock, createTerminal } from '@gaugekit/testing'

export const LABEL_ONLY = [{ type: 'section' }]

/** An emulated terminal, a clock, and a way to make ASCII gauges on both. */
export function setUp(size = {}) {
  const terminal = createTerminal(size)
  const clock = createClock()
  const newGauge = (options = {}) =>
    new Gauge(terminal.stream, { theme: 'ASCII', clock, cleanupOnExit: false, ...options })
  const nextFrame = () => {
    clock.tick(50)
    return terminal.lines()
  }
  return { terminal, clock, newGauge, nextFrame }
}
