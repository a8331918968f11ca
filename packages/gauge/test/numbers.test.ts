import Plumbing from '@gaugekit/gauge/plumbing'
import { setUp } from './support'

const DOWNLOAD = { section: 'lodash.tgz', done: 0, total: 2_000_000, unit: 'bytes' }

function watching(type, status, options = {}) {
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

test.each([
  [100, '[#####.............] -  25% 500 kB/2.0 MB 100 kB/s     15s lodash.tgz'],
  [62, '[####...........] -  25% 500 kB/2.0 MB     15s lodash.tgz'],
  [45, '[###.........] -  25%     15s lodash.tgz'],
  [34, '[##.......] -  25% lodash.tgz'],
  [20, '-  25% lodash.tgz'],
])('the default template in %d columns', async (columns, line) => {
  const { terminal, clock, newGauge } = setUp({ columns })
  const gauge = newGauge()
  gauge.show(DOWNLOAD)
  for (let step = 0; step < 50; step++) {
    clock.block(100)
    gauge.advance(10_000)
  }
  expect(await terminal.lines()).toEqual([line])
})

test('the label stands still as the digits change', async () => {
  const { newGauge, nextFrame } = setUp()
  const gauge = newGauge()
  const columns = new Set()
  gauge.show(DOWNLOAD)
  for (let amount = 1; amount < 3e6; amount *= 3) {
    gauge.show({ done: Math.min(amount, DOWNLOAD.total) })
    columns.add((await nextFrame())[0].indexOf('lodash'))
  }
  expect(columns.size).toBe(1)
})

test.each([undefined, 0, Number.NaN, -5, Infinity])(
  'a total of %s gives a spinner, a count and a rate',
  async (total) => {
    const { terminal, clock, newGauge } = setUp()
    const gauge = newGauge()
    gauge.show({ section: 'scan', done: 0, total })
    clock.block(1000)
    gauge.advance(40)
    expect(await terminal.lines()).toEqual(['-     40     40/s scan'])
    clock.tick(100)
    expect((await terminal.lines())[0][0]).toBe('\\')
  },
)

test.each([
  ['percent', { done: 9999, total: 10_000 }, '99%'],
  ['percent', { done: 1, total: '4' }, '25%'],
  ['percent', { done: 29, total: 100 }, '29%'],
  ['percent', { done: 12, total: 10 }, '100%'],
  ['percent', { done: 1, total: 10, completed: 0.5 }, '50%'],
  ['percent', { done: 1, total: 10, percent: 'mine' }, 'mine'],
  ['count', { done: 999_600, total: 2e9, unit: 'bytes' }, '1.0 MB/2.0 GB'],
  ['count', { done: 3, total: 12, unit: 'files' }, '3/12 files'],
])('%s of %j is %s', (type, status, text) => {
  expect(new Plumbing({}, [{ type }], 40).show(status).split('\x1b')[0]).toBe(text)
})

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

describe('the ETA', () => {
  const RESUMED = { done: 5e6, total: 10e6, unit: 'bytes' }

  test.each([100, 0.01])('of a resumed download, with an update every %d ms', async (step) => {
    const { run, read } = watching('eta', RESUMED)
    run(3000, step, step * 100)
    expect(await read()).toMatch(/^4[78]s$/)
  })

  test('ignores the jump to where the work resumed', async () => {
    const { gauge, run, read } = watching('eta', { ...RESUMED, done: 0 })
    gauge.advance(5e6)
    run(3000, 10, 1000)
    expect(await read()).toMatch(/^4[78]s$/)
  })

  test('is blank while it is unknown, and when the work is done', async () => {
    const { clock, run, read } = watching('eta', RESUMED)
    clock.tick(2000)
    expect(await read()).toBe('')
    run(1000, 100, 5e5)
    expect(await read()).toBe('')
  })

  test('follows `completed` where there is no count', async () => {
    const { gauge, clock, read } = watching('eta', { completed: 0 })
    clock.block(10_000)
    gauge.show(null, 0.25)
    expect(await read()).toBe('30s')
  })

  test('rests on a rate that decays in a stall, and recovers', async () => {
    const { clock, run, read } = watching('rate', RESUMED)
    run(3000, 100, 10_000)
    expect(await read()).toBe('100 kB/s')
    clock.tick(3000)
    expect(await read()).toMatch(/^[34]\d kB\/s$/)
    clock.tick(60_000)
    expect(await read()).toBe('0 B/s')
    run(15_000, 100, 10_000)
    expect(await read()).toMatch(/^9\d kB\/s$/)
  })

  test('stays readable at one step every ten minutes for 30 hours', async () => {
    const { gauge, clock, read } = watching('eta', { done: 0, total: 180 })
    for (let done = 1; done < 180; done++) {
      clock.block(598_900)
      clock.tick(1000)
      if (done === 2) expect(await read()).toBe('1d 05h')
      if (done === 175) expect(await read()).toMatch(/^(59m \d\ds|1h 00m)$/)
      gauge.advance()
      clock.tick(100)
    }
  })

  test('recovers from a total that grows and from progress that goes back', async () => {
    const { gauge, run, read } = watching('eta', { done: 0, total: 100 })
    run(5000, 100, 1)
    gauge.show({ total: 500 })
    run(1000, 100, 1)
    expect(await read()).toMatch(/^4[45]s$/)
    gauge.show({ done: 0 })
    run(2000, 100, 1)
    expect(await read()).toMatch(/^(4[6-9]|50)s$/)
  })
})
