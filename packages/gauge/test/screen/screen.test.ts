import Gauge from '@gaugekit/gauge'
import { createRandom, seeds } from '@gaugekit/testing'
import { LABEL_ONLY, setUp } from '../support'

test('the bar stays away from an unfinished line', async () => {
  const { terminal, newGauge, nextFrame } = setUp()
  newGauge({ template: LABEL_ONLY }).show('bar')
  terminal.stream.write('left ')
  expect(await nextFrame()).toEqual(['left'])
  expect(await terminal.cursorVisible()).toBe(true)
  terminal.stream.write('\x1b[32mright\n\x1b[0m')
  expect(await nextFrame()).toEqual(['left right', 'bar'])
})

test("the erase, someone else's line and the rows are one frame", async () => {
  const { terminal, newGauge, nextFrame } = setUp()
  newGauge({ template: LABEL_ONLY }).show('bar')
  await nextFrame()
  terminal.writes.length = 0
  terminal.stream.write('line\n')
  expect(terminal.text().match(/\?2026[hl]|line|bar/g)).toEqual(['?2026h', 'line', 'bar', '?2026l'])
})

test('a write that throws leaves no frame open', async () => {
  const { terminal, newGauge, nextFrame } = setUp()
  newGauge({ template: LABEL_ONLY }).show('bar')
  await nextFrame()
  expect(() => terminal.stream.write('line\n', 'no such encoding')).toThrow('encoding')
  expect(
    terminal
      .text()
      .match(/\?2026[hl]/g)
      .at(-1),
  ).toBe('?2026l')
  expect(await terminal.lines()).toEqual(['bar'])
})

test('gauges stack in the order they were first shown', async () => {
  const { newGauge, nextFrame } = setUp()
  const [first, second] = [0, 1].map(() => newGauge({ template: LABEL_ONLY }))
  second.show('shown first')
  first.show('shown second')
  second.hide()
  expect(await nextFrame()).toEqual(['shown second'])
  second.show()
  expect(await nextFrame()).toEqual(['shown first', 'shown second'])
})

// The emulator is xterm.js, which is what this names.
const VS_CODE = { TERM_PROGRAM: 'vscode' }

test.each(seeds(60))('screen and scrollback hold exactly the lines written (seed %d)', async (seed) => {
  const { pick, integer, fraction } = createRandom(seed)
  const { terminal, clock, newGauge, nextFrame } = setUp({ columns: 60, rows: integer(12, 20) })
  // Rows that rewrap need the terminal to be named, so the other half of the seeds keep them short.
  const [env, longest] = seed % 2 ? [VS_CODE, 40] : [{}, 0]
  const gauges = [0, 1, 2, 3].map(() => newGauge({ fixedFramerate: pick([true, false]), env }))
  const anchor = newGauge({ template: LABEL_ONLY, env })
  const suspensions = []
  let expected = ''
  const write = (text, how = (chunk) => terminal.stream.write(chunk)) => {
    expected += text
    how(text)
  }
  // One bar always shows, because an unfinished line is seen only while the stream is watched.
  anchor.show('anchor')
  for (let step = 0; step < 150; step++) {
    const gauge = pick(gauges)
    await pick([
      () => gauge.show(`bar ${step} ${'='.repeat(integer(0, longest))}`, fraction()),
      () => gauge.pulse(longest ? 'more' : '日本語'),
      () => gauge.hide(),
      () => write(`print ${step}\n`, (text) => gauge.print(text.slice(0, -1))),
      () => write(`line ${step}\nand more\n`),
      () => write(`buffer ${step}\n`, (text) => terminal.stream.write(Buffer.from(text))),
      () => expected.endsWith('\n') && write(`part${step}:`),
      () => clock.tick(integer(1, 120)),
      () => clock.block(integer(1, 120)),
      () => terminal.resize(integer(42, 90), integer(12, 20)),
      () => {
        if (suspensions.length > 0) return suspensions.pop()()
        const { promise, resolve } = withResolvers()
        const ended = Gauge.suspend(() => promise)
        suspensions.push(() => resolve() ?? ended)
      },
    ])()
  }
  await suspensions.pop()?.()
  write('end\n')
  for (const gauge of gauges) gauge.hide()
  const lines = expected.trimEnd().split('\n')
  expect(await nextFrame()).toEqual([...lines, 'anchor'])
  anchor.hide()
  expect(await terminal.lines()).toEqual(lines)
  expect(await terminal.cursorVisible()).toBe(true)
})

function withResolvers() {
  let resolve
  const promise = new Promise((given) => {
    resolve = given
  })
  return { promise, resolve }
}
