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
