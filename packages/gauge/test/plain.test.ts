import Gauge from '@gaugekit/gauge'
import { createClock, createPipe } from '@gaugekit/testing'
import { setUp } from './support'

function piped(options = {}) {
  const pipe = createPipe()
  const clock = createClock()
  return { pipe, clock, gauge: new Gauge(pipe.stream, { plain: true, clock, ...options }) }
}

test.each(['tick', 'block'])('plain lines come at the start, every 5 s and at the end (clock.%s)', (pass) => {
  const { pipe, clock, gauge } = piped()
  gauge.show({ section: '\x1b[31mfetch\r', done: 0, total: 120 })
  for (let step = 0; step < 120; step++) {
    clock.block(99)
    gauge.advance()
    clock[pass](1)
  }
  gauge.finish()
  expect(pipe.text().split('\n')).toEqual([
    'fetch\\x0d: 0%, 0/120',
    expect.stringMatching(/^fetch\\x0d: 4\d%, 5\d\/120, 10\/s, [78]s left$/),
    expect.stringMatching(/^fetch\\x0d: 8\d%, 10\d\/120, 10\/s, [23]s left$/),
    'fetch\\x0d: 100%, 120/120, 10/s',
    '',
  ])
})

test('showing and hiding in turn does not flood the log', () => {
  const { pipe, gauge } = piped()
  for (let step = 0; step <= 100; step++) {
    gauge.show('fetch', step / 100)
    gauge.hide()
  }
  gauge.show()
  gauge.finish('fetched')
  expect(pipe.text()).toBe('fetch: 0%\nfetched\n')
})

test('a template without a bar is used as it is', () => {
  const { pipe, gauge } = piped({ template: [{ type: 'count' }, { type: 'section', kerning: 1 }] })
  gauge.show({ section: 'rows', done: 1, total: 4 })
  gauge.hide()
  expect(pipe.text()).toBe('1/4 rows\n')
})

test.each([
  [{ GAUGEKIT_PROGRESS: 'plain' }, {}, 'fetch: 50%\n'],
  [{ ACCESSIBLE: '1' }, {}, 'fetch: 50%\n'],
  [{ CI: 'true' }, { plain: true }, 'fetch: 50%\n'],
  [{ TERM: 'dumb' }, { plain: true }, 'fetch: 50%\n'],
  [{ TERM: 'dumb' }, { enabled: true }, ''],
  [{ GAUGEKIT_PROGRESS: 'off', ACCESSIBLE: '1' }, { enabled: true, plain: true }, ''],
])('a terminal under %j with %j gets %j', (env, options, text) => {
  const { terminal, clock, newGauge } = setUp()
  const gauge = newGauge({ env, ...options })
  gauge.show('fetch', 0.5)
  clock.tick(100)
  gauge.hide()
  expect(terminal.text()).toBe(text)
})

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
