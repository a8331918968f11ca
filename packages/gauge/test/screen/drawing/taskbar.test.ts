import Gauge from '@gaugekit/gauge'
import { setUp } from '../../support'

describe('the taskbar', () => {
  const states = (terminal) => [...terminal.text().matchAll(/\x1b\]9;4;([\d;]+)/g)].map(([, state]) => state)

  test('follows the bar, is sent again before it is forgotten, and is cleared', () => {
    const { terminal, clock, newGauge } = setUp()
    const gauge = newGauge({ taskbar: true, env: { TERM_PROGRAM: 'ghostty' } })
    gauge.show({ done: 0 })
    gauge.show({ done: 1, total: 4 })
    clock.tick(6000)
    Gauge.suspend(() => {})
    gauge.hide()
    expect(states(terminal)).toEqual(['3;0', '1;25', '1;25', '0;0', '1;25', '0;0'])
  })

  test.each([
    [{ TERM_PROGRAM: 'iTerm.app' }, true],
    [{ TERM_PROGRAM: 'ghostty' }, undefined],
  ])('gets nothing under %j with taskbar: %s', (env, taskbar) => {
    const { terminal, clock, newGauge } = setUp()
    newGauge({ taskbar, env }).show('fetch', 0.5)
    clock.tick(100)
    expect(states(terminal)).toEqual([])
  })
})
