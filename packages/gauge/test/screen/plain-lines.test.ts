import Gauge from '@gaugekit/gauge'
import { createClock, createPipe } from '@gaugekit/testing'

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
