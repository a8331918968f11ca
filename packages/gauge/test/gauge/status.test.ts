import { setUp, watching } from '../support'

const DOWNLOAD = { section: 'lodash.tgz', done: 0, total: 2_000_000, unit: 'bytes' }

test.each([undefined, 0, Number.NaN, -5, Infinity])(
  'a total of %s gives a spinner, a count and a rate',
  async (total) => {
    const { terminal, clock, newGauge } = setUp()
    const gauge = newGauge()
    gauge.show({ section: 'scan', done: 0, total })
    clock.block(1000)
    gauge.advance(40)
    expect(await terminal.lines()).toEqual(['-    40    40/s scan'])
    clock.tick(100)
    expect((await terminal.lines())[0][0]).toBe('\\')
  },
)

test.each([4, '4'])('`completed` gives way once the count moves on, with a total of %j', async (total) => {
  const { run, read } = watching('percent', { done: 0, total, completed: 0.9 })
  expect(await read()).toBe('90%')
  run(100, 100, 1)
  expect(await read()).toBe('25%')
})

test('a theme value wins over the item of its name', async () => {
  expect(await watching('eta', DOWNLOAD, { theme: { eta: 'soon' } }).read()).toMatch(/^soon/)
})

test('elapsed counts from the first show', async () => {
  const { clock, read } = watching('elapsed', { section: 'x' })
  clock.tick(185_000)
  expect(await read()).toBe('3m 05s')
})

test('BigInts count as numbers, also for a theme', async () => {
  const { gauge, clock, read } = watching('count', { done: 5n, total: 20n })
  expect(await read()).toBe('5/20')
  gauge.advance(5n)
  gauge.setTemplate(['<', { value: ({ done, total }) => String(done / total + 1), length: 3 }, '>'])
  clock.tick(100)
  expect(await read()).toBe('1.5')
})

test.each([10, 1e5, 3e6])('%d equal fractions reach 100%%', async (parts) => {
  const { gauge, clock, read } = watching('percent', { done: 0, total: 1 })
  for (let part = 0; part < parts; part++) gauge.advance(1 / parts)
  clock.tick(100)
  expect(await read()).toBe('100%')
})

test("a count that passes its total loses the total, and a theme's status does not", async () => {
  const seen = []
  const theme = { note: ({ done, total, completed }) => void seen.push({ done, total, completed }) }
  const template = ['<', { type: 'percent' }, { type: 'count' }, { type: 'note', length: 0 }, '>']
  const { read } = watching('', { done: 3e6, total: 5e5, unit: 'bytes' }, { theme, template })
  expect([await read(), seen.at(-1)]).toEqual(['3.0 MB', { done: 3e6, total: 5e5, completed: 1 }])
})

test('the figures stop when the bar is full, and go on if it gets more work', async () => {
  const template = ['<', { type: 'rate' }, ' ', { type: 'elapsed' }, '>']
  const { gauge, clock, run, read } = watching('', { done: 0, total: 10 }, { template })
  run(1000, 100, 1)
  clock.tick(7000)
  expect(await read()).toBe('10/s 1s')
  gauge.show({ total: 20 })
  clock.tick(50)
  expect(await read()).toMatch(/ 8s$/)
})

test("a theme's function gets the estimates as numbers, unless the status has such keys", async () => {
  const theme = { eta: ({ rate, eta, elapsed }) => [rate, eta, elapsed].map(Math.round).join() }
  const template = ['<', { type: 'rate' }, ' ', { type: 'eta', length: 8 }, '>']
  const { gauge, run, read } = watching('', { done: 0, total: 100 }, { theme, template })
  run(2000, 100, 1)
  expect(await read()).toBe('10/s 10,8,2  ')
  gauge.show({ rate: 7 })
  run(100, 100, 1)
  expect(await read()).toMatch(/^7 +7,8,2/)
})
