import { runPiped, saveProgram } from '@gaugekit/testing'
import { watching } from '../support'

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

  test.each([5000, 8 * 3_600_000])(
    'leaves out %d ms in which the process did not run, twice',
    async (away) => {
      const { clock, run, read } = watching('eta', { done: 0, total: 600 })
      for (const left of [/^5[56]s$/, /^5[01]s$/]) {
        run(4800, 100, 1)
        clock.block(away)
        clock.tick(0)
        run(200, 100, 1)
        expect(await read()).toMatch(left)
      }
    },
  )

  test('counts long blocking steps that keep coming', async () => {
    const { run, read } = watching('rate', { done: 0 })
    run(3000, 100, 1)
    run(90_000, 5000, 1)
    expect(await read()).toBe('12/min')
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
      if (done === 175) expect(await read()).toMatch(/^50m 0\ds$/)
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

test.each([
  ['its count falls', { done: 0, total: 100, unit: 'files' }, '2.0 files/s'],
  ['its unit changes', { done: 3e7, total: 3e7 + 100, unit: 'rows' }, '2.0 rows/s'],
])('a bar starts afresh when %s', async (_, status, rate) => {
  const template = ['<', { type: 'rate' }, ' ', { type: 'eta' }, '>']
  const { gauge, run, read } = watching('', { done: 0, total: 2e7, unit: 'bytes' }, { template })
  run(2000, 100, 1e6)
  gauge.show(status)
  run(50, 50, 0)
  run(2000, 500, 1)
  expect(await read()).toBe(`${rate} 48s`)
})

test.each([
  ['falls', 300, /^(9\ds|1m 3\ds)$/],
  ['rises', 3000, /^1[01]s$/],
])('the time left follows a speed that %s for good', async (_, amount, left) => {
  const { gauge, run, read } = watching('eta', { done: 0, total: 1e9 })
  run(120_000, 100, 1000)
  run(15_000, 100, amount)
  gauge.show({ total: 1200 * 1000 + 150 * amount + 285_000 + (amount - 300) * 10 })
  run(100, 100, amount)
  expect(await read()).toMatch(left)
})

test('pauses that keep coming count in the time left, and one stall does not', async () => {
  const batches = watching('eta', { done: 0, total: 400 })
  for (let batch = 0; batch < 10; batch++) {
    batches.clock.tick(6000)
    batches.run(2000, 100, 1)
  }
  expect(await batches.read()).toMatch(/^1m (1[4-9]|2[0-4])s$/)

  const stalled = watching('eta', { done: 0, total: 600 })
  stalled.run(10_000, 100, 1)
  stalled.clock.tick(60_000)
  expect(await stalled.read()).toBe('')
  stalled.run(1000, 100, 1)
  expect(await stalled.read()).toMatch(/^(49|50)s$/)
})

test('a history stays small', () => {
  const program = () => {
    let now = 0
    const options = { clock: { now: () => now, after: () => () => {} }, template: [{ type: 'eta' }] }
    const gauge = new (require('@gaugekit/gauge'))({ isTTY: true, columns: 20, write: () => true }, options)
    gauge.show({ done: 0, total: 1e9 })
    // A history that kept every change would be copied at each frame, and this would take hours.
    for (; now < 1e7; now += 100) gauge.advance()
    gauge.hide()
    console.log('ended')
  }
  expect(runPiped(saveProgram(program)).stdout).toBe('ended\n')
})

test.each([{}, { done: 0 }])(
  'after %j, a first assignment to done says where the work starts',
  async (start) => {
    const template = ['<', { type: 'rate' }, ' ', { type: 'eta' }, '>']
    const { gauge, clock, run, read } = watching('', { ...start, total: 1e9, unit: 'bytes' }, { template })
    clock.tick(500)
    gauge.show({ done: 9e8 })
    run(1000, 100, 1e5)
    expect(await read()).toBe('1.0 MB/s 1m 39s')
  },
)

test('a long wait for the first byte is no part of the speed', async () => {
  const template = ['<', { type: 'rate' }, ' ', { type: 'eta' }, '>']
  const { clock, run, read } = watching('', { done: 0, total: 3e7, unit: 'bytes' }, { template })
  clock.tick(30_000)
  run(3000, 100, 1e5)
  expect(await read()).toBe('1.0 MB/s 27s')
})

test('a first change that comes at once is no part of the speed', async () => {
  const { run, read } = watching('rate', { done: 0, total: 100, unit: 'files' })
  run(100, 100, 1)
  run(4000, 500, 1)
  expect(await read()).toBe('2.0 files/s')
})

test('work that comes in waves counts down steadily from the third', async () => {
  const { gauge, clock, read } = watching('eta', { done: 0, total: 48 })
  for (let time = 100; time < 60_000; time += 100) {
    clock.tick(100)
    if (time >= 10_000 && time % 10_000 <= 2800 && (time % 10_000) % 400 === 0) gauge.advance()
    if (time < 38_000 || time % 1000 > 0) continue
    expect(Math.abs(Number.parseInt(await read(), 10) - (62.8 - time / 1000))).toBeLessThan(2)
  }
})

test('a sudden change of the estimate shows step by step', async () => {
  const { run, read } = watching('eta', { done: 0, total: 1000 })
  run(4000, 100, 2)
  const shown = []
  for (let look = 0; look < 6; look++) {
    run(500, 100, 8)
    shown.push(Number.parseInt(await read(), 10))
  }
  expect(shown.slice(1).filter((seconds, index) => seconds < 0.8 * shown[index])).toEqual([])
  expect(shown.at(-1)).toBeLessThan(25)
})
