import { constants } from 'node:os'
import Gauge from '@gaugekit/gauge'
import { createClock, createTerminal, runOnPty, saveProgram } from '@gaugekit/testing'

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

export const BAR = '[#########.........] - work'
export const { SIGINT, SIGTERM, SIGHUP } = constants.signals

/** A program that shows a bar, then runs `rest` with it. */
export function withBar(rest, ...args) {
  const start = "const gauge = new (require('@gaugekit/gauge'))({ theme: 'ASCII' }); gauge.show('work', 0.5)"
  return saveProgram(`(...args) => { console.log('start'); ${start}; (${rest})(gauge, ...args) }`, ...args)
}

export const idle = () => setInterval(() => {}, 1000)

export const interactiveShell = () =>
  runOnPty(['--norc', '-i'], { command: 'bash', columns: 200, env: { PS1: '$ ', HISTFILE: '/dev/null' } })

export async function expectClean(run, lines, ending) {
  expect(await run.exited).toMatchObject(ending)
  expect(await run.lines()).toEqual(lines)
  expect(await run.cursorVisible()).toBe(true)
}

export function watching(type, status, options = {}) {
  const { terminal, clock, newGauge } = setUp()
  const gauge = newGauge({ template: ['<', { type }, '>'], ...options })
  gauge.show(status)
  const run = (milliseconds, step, amount) => {
    for (let passed = 0; passed < milliseconds; passed += step) {
      clock.block(step)
      gauge.advance(amount)
      clock.tick(0)
    }
  }
  return { gauge, clock, run, read: async () => (await terminal.lines())[0].slice(1, -1) }
}

export function showAll(newGauge, count) {
  return Array.from({ length: count }, (_, index) => {
    const gauge = newGauge()
    gauge.show(`task ${index}`, 0.5)
    return gauge
  })
}
