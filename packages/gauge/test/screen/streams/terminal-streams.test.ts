import { Writable } from 'node:stream'
import Gauge from '@gaugekit/gauge'
import { createClock } from '@gaugekit/testing'
import { LABEL_ONLY, setUp } from '../../support'

test('a stream that is backed up gets every line, and only the latest frame', () => {
  const clock = createClock()
  const chunks = []
  const waiting = []
  const write = (chunk, _encoding, done) => {
    chunks.push(String(chunk))
    waiting.push(done)
  }
  const stream = Object.assign(new Writable({ highWaterMark: 1, write }), { isTTY: true })
  const gauge = new Gauge(stream, { clock, template: LABEL_ONLY, cleanupOnExit: false })
  for (let step = 0; step < 100; step++) {
    gauge.show(`frame ${step};`)
    gauge.print(`line ${step}`)
    clock.tick(50)
  }
  while (waiting.length > 0) waiting.shift()()
  clock.tick(50)
  expect(chunks.join('').match(/frame \d+/g)).toEqual(['frame 0', 'frame 99'])
  expect(chunks.join('').match(/line \d+/g)).toHaveLength(100)
})

test('corked text does not land on the bar', async () => {
  const { terminal, newGauge, nextFrame } = setUp()
  newGauge({ template: LABEL_ONLY }).show('a long bar')
  terminal.stream.cork()
  terminal.stream.write('one\n')
  await nextFrame()
  terminal.stream.uncork()
  expect(await nextFrame()).toEqual(['one', 'a long bar'])
})
