import { deferred, pipedReporter, reporterOnTerminal } from '../../support'

const forever = () => deferred().promise

test('members are paced from their start, and the time left says so and counts down', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 80 })
  const gate = deferred()
  const values = [...Array(5).fill(gate.promise), ...Array.from({ length: 5 }, forever)]
  reporter.map(values, (promise) => promise, { name: 'All', concurrency: 5 })
  expect((await after(4000))[0]).toMatch(/ 0% +0\/10$/)
  gate.resolve()
  expect((await after(50))[0]).toMatch(/50% +5\/10 +1.[23]\/s +[45]s left$/)
  expect((await after(2100))[0]).toMatch(/50% +5\/10 +1.[23]\/s +2s left$/)
  expect((await after(4000))[0]).toMatch(/50% +5\/10 +0.\d\/s$/)
})

test.each([
  ['one skipped and one quick', 1, 1],
  ['four quick', 0, 4],
  ['many skipped and one quick', 30, 1],
])('%s members give no estimate of a slow one', async (_, skipped, quick) => {
  const { reporter, after } = reporterOnTerminal({ columns: 80 })
  const gate = deferred()
  const run = (index, task) =>
    index < skipped
      ? gate.promise.then(() => task.skip())
      : index < skipped + quick
        ? gate.promise
        : forever()
  reporter.map([...Array(skipped + quick + 1).keys()], run, { name: 'Lint', concurrency: Infinity })
  await after(3000)
  gate.resolve()
  expect((await after(50))[0]).toMatch(/^\* Lint .*%(?!.*left)/)
})

test('a single member has no count and no rate, and no bar until it says how far it is', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 80 })
  let member
  const run = (_, task) => {
    member = task
    return forever()
  }
  reporter.map(['only'], run, { name: 'All' })
  expect((await after(1000))[0]).toMatch(/^\* All +1s$/)
  Object.assign(member, { total: 3, done: 2 })
  expect((await after(1000))[0]).toMatch(/66%( +\d+s left)?$/)
})

test.each([
  [60, '59s left'],
  [600, '10m left'],
  [36_000, '10h left'],
])('at one a second, %d take %s', async (total, left) => {
  const { reporter, after } = reporterOnTerminal({ columns: 80 })
  const task = reporter.start('Copy', { total })
  await after(950)
  task.advance()
  expect((await after(50))[0].slice(-8)).toBe(left)
})

test.each([60, 80, 120])(
  'in %d columns all the bars start in one column, and stay there',
  async (columns) => {
    const { reporter, after } = reporterOnTerminal({ columns })
    const parent = reporter.start('A rather long name for a parent', { total: 4 })
    const child = parent.start('and an even longer one for its only child', { total: 4 })
    parent.start('short', { total: 4 })
    const starts = (lines) => lines.flatMap((line) => (line.includes('──') ? line.indexOf('──') : []))
    const [start, ...others] = starts(await after(100))
    child.finish()
    expect([others, starts(await after(100))]).toEqual([
      [start, start],
      [start, start],
    ])
  },
)

test('the count of failures has the same gap as any other detail', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 60 })
  reporter.map([1, 2], (value) => (value > 1 ? forever() : Promise.reject('no')), {
    name: 'Run',
    stopOnError: false,
  })
  expect((await after(100))[0]).toMatch(/^\* Run {2}1 failed /)
})

describe('a transfer that stops', () => {
  function transfer(reporter, tick) {
    const task = reporter.start('Fetch', { total: 1e7, unit: 'bytes' })
    for (let step = 0; step < 40; step++) task.advance(1e5) ?? tick(100)
    return task
  }

  test.each([
    [80, / 4.0 MB\/10 MB +stalled 1m 00s$/],
    [55, /40%.* stalled$/],
  ])('is stalled in %d columns, until it goes on', async (columns, row) => {
    const { reporter, terminal, after } = reporterOnTerminal({ columns })
    const task = transfer(reporter, terminal.tick)
    expect((await after(60_000))[0]).toMatch(row)
    task.advance(1e5)
    expect((await after(100))[0]).not.toContain('stalled')
  })

  test('says so in a pipe, every half minute', () => {
    const { reporter, clock, lines } = pipedReporter()
    transfer(reporter, clock.tick)
    clock.tick(100_000)
    expect(lines().slice(-4)).toEqual(
      ['5s', '30s', '1m 00s', '1m 30s'].map((time) => `  Fetch: 40%, 4.0 MB/10 MB, stalled for ${time}`),
    )
  })

  test('is no stall if it always takes that long', () => {
    const { reporter, clock, pipe } = pipedReporter()
    const task = reporter.start('Train', { total: 10 })
    for (let step = 0; step < 4; step++) clock.tick(600_000) ?? task.advance()
    expect(pipe.text()).not.toContain('stalled')
  })
})

describe('eight workers in step, on jobs of 10 s', () => {
  const jobOf = (clock, worker) => new Promise((resolve) => clock.after(10_000 + 20 * worker, resolve))
  const ways = {
    'that advance a task'(reporter, clock) {
      const task = reporter.start('Render', { total: 80 })
      for (let worker = 0; worker < 8; worker++) {
        const work = () => jobOf(clock, worker).then(() => task.advance() ?? work())
        work()
      }
    },
    'in a map': (reporter, clock) =>
      reporter.map([...Array(80).keys()], (index) => jobOf(clock, index % 8), { name: 'Render' }),
  }

  test.each(Object.keys(ways))('%s give a time left that counts down, and no stall', async (way) => {
    const { reporter, terminal, after } = reporterOnTerminal({ columns: 100 })
    ways[way](reporter, terminal.options.clock)
    for (let time = 100; time <= 90_000; time += 100) {
      const [row] = await after(100)
      if (time < 12_000 || time % 1000 > 0) continue
      const error = Number(/(\d+)s left$/.exec(row)?.[1]) - (101 - time / 1000)
      expect([row, Math.abs(error) < 7]).toEqual([row, true])
    }
  })
})

test('minutes are rounded to the nearest', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 80 })
  const task = reporter.start('Copy', { total: 126 })
  await after(950)
  task.advance()
  expect((await after(50))[0]).toMatch(/ 2m left$/)
})

test('a map of six slow jobs has a time left once two have ended', async () => {
  const { reporter, terminal, after } = reporterOnTerminal({ columns: 80 })
  const job = () => new Promise((resolve) => terminal.options.clock.after(20_000, resolve))
  reporter.map([...Array(6).keys()], job, { name: 'Train', concurrency: 1 })
  await after(20_000)
  await after(20_000)
  expect((await after(1000))[0]).toMatch(/ 2\/6 .* (7[89]|80)s left$/)
})

test('a map whose members end in waves, 400 ms apart, counts down from the first wave', async () => {
  const { reporter, terminal, after } = reporterOnTerminal({ columns: 80 })
  const job = (index) =>
    new Promise((resolve) => terminal.options.clock.after(10_000 + (index < 8 ? 400 * index : 0), resolve))
  reporter.map([...Array(64).keys()], job, { name: 'Render' })
  for (let time = 100; time <= 70_000; time += 100) {
    const [row] = await after(100)
    if (time < 11_000 || time % 1000 > 0) continue
    const share = Number(/(\d+)s left$/.exec(row)?.[1]) / (82.8 - time / 1000)
    expect([row, Math.abs(share - 1) < 0.2]).toEqual([row, true])
  }
})

describe('a parent of subtasks that count bytes', () => {
  const download = (parent, done) =>
    Object.assign(parent.start('part', { total: 1e6, unit: 'bytes' }), { done })

  test('has only their sum while they come one by one', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 80 })
    const all = reporter.start('All')
    const first = download(all, 8e5)
    expect((await after(100))[0]).toMatch(/^\* All +800 kB$/)
    first.done = 1e6
    first.finish()
    download(all, 5e5)
    expect((await after(100))[0]).toMatch(/^\* All +1.5 MB( +\S+ .B\/s)?$/)
    all.stop()
    expect((await after())[0]).toMatch(/stopped at 1.5 MB {2}/)
  })

  test('has a total if several began together', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 80 })
    const all = reporter.start('All')
    download(all, 5e5)
    download(all, 1e6).finish()
    expect((await after(100))[0]).toMatch(/75% +1.5 MB\/2.0 MB/)
  })

  test.each([true, undefined])("keeps the map's total when it is stopped, with keep: %s", async (keep) => {
    const { reporter, after } = reporterOnTerminal({ columns: 80 })
    const controller = new AbortController()
    const fetch = (size, task) => {
      Object.assign(task, { total: size, unit: 'bytes', done: 5e6 })
      return new Promise((_, reject) =>
        task.signal.addEventListener('abort', () => reject(task.signal.reason)),
      )
    }
    const options = { name: 'Fetch', keep, concurrency: 1, sizeOf: (size) => size, signal: controller.signal }
    const ended = reporter.map([1e7, 1e7, 1e7], fetch, options).catch(() => {})
    controller.abort()
    await ended
    expect((await after())[0]).toBe('■ Fetch  stopped at 5.0 MB/30 MB')
  })
})
