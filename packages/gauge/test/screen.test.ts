import Gauge from '@gaugekit/gauge'
import { createRandom, seeds } from '@gaugekit/testing'
import { LABEL_ONLY, setUp } from './support'

function showAll(newGauge, count) {
  return Array.from({ length: count }, (_, index) => {
    const gauge = newGauge()
    gauge.show(`task ${index}`, 0.5)
    return gauge
  })
}

test('other writes land above the bar, and behave as before', async () => {
  const { terminal, newGauge } = setUp()
  const { stream } = terminal
  const { write } = stream
  const gauge = newGauge()
  gauge.show('fetch', 0.5)
  stream.write(Buffer.from('buffer\n'))
  stream.write('6865780a', 'hex')
  await new Promise((resolve) => expect(stream.write('callback\n', resolve)).toBe(true))
  expect(() => stream.write(42)).toThrow(/chunk/)
  gauge.print('printed')
  expect(await terminal.lines()).toEqual([
    'buffer',
    'hex',
    'callback',
    'printed',
    '[#########.........] - fetch',
  ])
  gauge.hide()
  expect(stream.write).toBe(write)
  expect(Object.hasOwn(stream, 'write')).toBe(false)
})

test('intercept: false leaves the stream alone, and print still works', async () => {
  const { terminal, newGauge } = setUp()
  const gauge = newGauge({ intercept: false, template: LABEL_ONLY })
  gauge.show('bar')
  gauge.print('line')
  expect(Object.hasOwn(terminal.stream, 'write')).toBe(false)
  expect(await terminal.lines()).toEqual(['line', 'bar'])
})

test('a write that someone wraps later sees the lines, and outlives the bar', async () => {
  const { terminal, newGauge, nextFrame } = setUp()
  const gauge = newGauge({ template: LABEL_ONLY })
  gauge.show('bar')
  const spy = jest.spyOn(terminal.stream, 'write')
  gauge.print('seen')
  expect(await nextFrame()).toEqual(['seen', 'bar'])
  gauge.hide()
  terminal.stream.write('after\n')
  expect(spy.mock.calls).toEqual([['seen\n'], ['after\n']])
  expect(await terminal.lines()).toEqual(['seen', 'after'])
})

test('the bar stays away from an unfinished line', async () => {
  const { terminal, newGauge, nextFrame } = setUp()
  newGauge({ template: LABEL_ONLY }).show('bar')
  terminal.stream.write('left ')
  expect(await nextFrame()).toEqual(['left'])
  expect(await terminal.cursorVisible()).toBe(true)
  terminal.stream.write('\x1b[32mright\n\x1b[0m')
  expect(await nextFrame()).toEqual(['left right', 'bar'])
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

test('a second copy of the package shares the screen', async () => {
  const { terminal, clock, newGauge, nextFrame } = setUp()
  let Copy
  jest.isolateModules(() => {
    Copy = require('@gaugekit/gauge')
  })
  expect(Copy).not.toBe(Gauge)
  newGauge({ template: LABEL_ONLY }).show('ours')
  new Copy(terminal.stream, { template: LABEL_ONLY, clock, cleanupOnExit: false }).show('theirs')
  expect(await nextFrame()).toEqual(['ours', 'theirs'])
  await Copy.suspend(async () => expect(await nextFrame()).toEqual([]))
})

test('200 gauges on 24 rows are clipped and counted, and scrollback does not grow', async () => {
  const { terminal, newGauge, nextFrame } = setUp()
  const gauges = showAll(newGauge, 200)
  for (let frame = 0; frame < 10; frame++) {
    for (const gauge of gauges) gauge.pulse()
    await nextFrame()
  }
  const lines = await terminal.lines()
  expect(lines).toHaveLength(23)
  expect(lines.slice(-2)).toEqual(['[#########.........] | task 21', '... and 178 more'])
  expect(await terminal.scrollback()).toBe(0)
  expect(terminal.stream.listenerCount('resize')).toBe(1)
})

test('nothing changed, nothing written; one row changed, one row written', async () => {
  const { terminal, clock, newGauge } = setUp()
  const gauges = showAll(newGauge, 20)
  clock.tick(100)
  terminal.writes.length = 0
  gauges[3].show('task 3', 0.5)
  clock.tick(10_000)
  expect(terminal.writes).toEqual([])
  gauges[11].show('task eleven')
  clock.tick(100)
  expect(terminal.writes.map((text) => text.match(/task \w+/g))).toEqual([['task eleven']])
  expect((await terminal.lines())[11]).toBe('[#########.........] - task eleven')
})

// The emulator is xterm.js, which is what this names.
const VS_CODE = { TERM_PROGRAM: 'vscode' }

test.each([
  [{}, ['a']],
  [VS_CODE, ['a', 'b', 'c']],
])('a resize under %j leaves one of each bar, and the output above', async (env, letters) => {
  const { terminal, newGauge, nextFrame } = setUp({ columns: 60 })
  const screen = (width) => ['earlier', ...letters.map((letter) => letter.repeat(width))]
  terminal.stream.write('earlier\n')
  for (const letter of letters) newGauge({ template: LABEL_ONLY, env }).show(letter.repeat(50))
  await terminal.resize(21)
  expect(await nextFrame()).toEqual(screen(20))
  await terminal.resize(70)
  expect(await nextFrame()).toEqual(screen(50))
})

test('0 columns and 0 rows count as 80 by 24', async () => {
  const { terminal, newGauge, nextFrame } = setUp({ columns: 100, rows: 40 })
  Object.assign(terminal.stream, { columns: 0, rows: 0 })
  for (const gauge of showAll(newGauge, 30)) gauge.show('x'.repeat(100))
  const lines = await nextFrame()
  expect([lines[0].length, lines.length]).toEqual([79, 23])
})

test('a blocking loop draws at the frame rate, and catches up when its updates turn slow', async () => {
  const { terminal, clock, newGauge } = setUp()
  const gauge = newGauge({ template: [{ type: 'count' }] })
  gauge.show({ done: 0 })
  for (let update = 1; update <= 100_003; update++) {
    if (update % 100 === 0) clock.block(1)
    gauge.advance()
  }
  expect(terminal.writes.length).toBe(21)
  for (let update = 1; update <= 12; update++) {
    clock.block(500)
    gauge.advance()
    if (update >= 8) expect(await terminal.lines()).toEqual([String(100_003 + update)])
  }
})

test('suspend nests, gives the result, and ends after an error', async () => {
  const { terminal, newGauge, nextFrame } = setUp()
  newGauge({ template: LABEL_ONLY }).show('bar')
  const result = await Gauge.suspend(async () => {
    expect(Gauge.suspend(() => 'inner')).toBe('inner')
    newGauge({ template: LABEL_ONLY }).show('late')
    expect(await nextFrame()).toEqual([])
    expect(await terminal.cursorVisible()).toBe(true)
    return 'outer'
  })
  expect(result).toBe('outer')
  expect(() => Gauge.suspend(() => JSON.parse('{'))).toThrow(/JSON/)
  await expect(Gauge.suspend(() => Promise.reject(new Error('no')))).rejects.toThrow('no')
  expect(await nextFrame()).toEqual(['bar', 'late'])
})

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
