import { deferred, onTerminal, reporterOnTerminal, turn } from '../../support'

const figuresOf = (row) => row.replace(/^.*[━╸─] +/, '').split(/ {2,}/)

test('a group of downloads shows their bytes and their rate, until a member counts something else', async () => {
  const { log, clock, nextFrame } = onTerminal()
  const group = log.newGroup('all')
  const streams = [1, 1, 2, 4].map((size) => group.newStream('dl', size * 1e6))
  streams[0].tracker.completeWork(1e6)
  streams[0].finish()
  for (let step = 0; step < 20; step++) {
    clock.tick(0)
    clock.block(100)
    for (const stream of streams.slice(1)) stream.tracker.completeWork(20_000)
  }
  expect(figuresOf((await nextFrame())[0]).slice(0, 3)).toEqual([
    '27%',
    '2.2 MB/8.0 MB',
    expect.stringMatching(/^6[0-2]\d kB\/s$/),
  ])
  group.newItem('files', 10)
  expect(figuresOf((await nextFrame())[0])[1]).toBe('1/5')
})

test.each([
  [{}, '1.0 MB'],
  [{ sizeOf: (size) => size }, '1.0 MB/7.0 MB'],
])('a map of downloads with %p shows %s before all have started', async (options, count) => {
  const { log, nextFrame } = onTerminal()
  const download = (size, task) => {
    if (size === 2e6) task.newStream(undefined, size).tracker.completeWork(1e6)
    return deferred().promise
  }
  log.map([2e6, 1e6, 4e6], download, { name: 'all', concurrency: 2, ...options })
  await turn()
  expect(figuresOf((await nextFrame())[0])[1]).toBe(count)
})

describe('work that resumes', () => {
  const BYTES = { total: 1e9, unit: 'bytes' }
  async function flow(after, milliseconds, ...tasks) {
    for (let left = milliseconds; left > 100; left -= 100) {
      await after(100)
      for (const task of tasks) task.advance(1e5)
    }
    return after(50)
  }

  test('is measured from where it starts', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 100 })
    const task = reporter.start('Fetch', BYTES)
    await after(500)
    task.done = 9e8
    expect((await flow(after, 3000, task))[0]).toMatch(/90% .* 1.0 MB\/s +9[78]s left$/)
  })

  test("adds no jump to its parent's rate", async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 100 })
    const parent = reporter.start('All')
    const [first, second] = [parent.start('a', BYTES), parent.start('b', BYTES)]
    await flow(after, 2000, first)
    second.done = 9e8
    expect((await flow(after, 200, first, second))[0]).toMatch(/ 1.[01] MB\/s/)
    expect((await flow(after, 10_000, first, second))[0]).toMatch(/ 2.0 MB\/s/)
  })

  test.each([
    ['once', [1e5]],
    ['three times', [4e4, 7e4, 1e5]],
  ])('is not seen in many small members that each assign their count %s', async (_, counts) => {
    const { reporter, after } = reporterOnTerminal({ columns: 100 })
    const parent = reporter.start('All')
    for (let file = 0; file < 100; file++) {
      const task = parent.start('file', { total: 1e5, unit: 'bytes' })
      for (const done of counts) await after(150 / counts.length).then(() => Object.assign(task, { done }))
      task.finish()
    }
    expect((await after(0))[0]).toMatch(/ 6[4-8]\d kB\/s/)
  })

  test("is measured from where it starts in the logger's tree too", async () => {
    const { log, clock, nextFrame } = onTerminal({ columns: 100 })
    const item = log.newItem('rows', 1e6)
    clock.tick(500)
    item.workDone = 9e5
    for (let step = 0; step < 30; step++) clock.tick(100) ?? item.completeWork(100)
    expect(figuresOf((await nextFrame())[0]).slice(2)).toEqual([
      '1.0k/s',
      expect.stringMatching(/^9[67]s left$/),
    ])
  })
})

describe('a total that has been passed', () => {
  test('is unknown on the row, on its parent and on the final line, and still reads back', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 80 })
    const parent = reporter.start('All')
    const task = parent.start('Fetch', { total: 710_000, unit: 'bytes' })
    task.advance(710_000)
    expect((await after(100))[1]).toMatch(/99% +710 kB\/710 kB/)
    task.advance(3_390_000)
    expect(await after(100)).toEqual([
      expect.stringMatching(/^\* All +4.1 MB +\d/),
      expect.stringMatching(/^└ \* Fetch +4.1 MB +\d/),
    ])
    expect([task.done, task.total]).toEqual([4_100_000, 710_000])
    task.finish()
    parent.finish()
    expect((await after())[1]).toMatch(/^└ ✔ Fetch {2}4.1 MB +0.2s$/)
  })

  test("is unknown in the logger's tree", async () => {
    const { log, nextFrame } = onTerminal()
    const chunks = log.track([Buffer.alloc(600), Buffer.alloc(600), Buffer.alloc(1)], {
      name: 'body',
      total: 1000,
      unit: 'bytes',
    })
    chunks.next()
    chunks.next()
    expect((await nextFrame())[0]).toMatch(/^\* body +1.2 kB$/)
  })
})

describe('an unnamed loop over bytes', () => {
  const chunks = () => Array.from({ length: 4 }, () => Buffer.alloc(1e6))

  test.each([
    ['bytes', /80% +8.0 MB\/10 MB/, '✔ Fetch  10 MB'],
    [undefined, /80% +8.0M\/10.0M/, '✔ Fetch  10,000,000/10,000,000'],
  ])("counts on from its task's count, in the unit %s", async (unit, row, line) => {
    const { reporter, after } = reporterOnTerminal({ columns: 100 })
    const task = reporter.start('Fetch', { total: 1e7, unit })
    task.done = 6e6
    const body = task.track(chunks(), { unit: 'bytes' })
    body.next()
    body.next()
    expect((await after(100))[0]).toMatch(row)
    Array.from(body)
    task.finish()
    expect([(await after())[0].replace(/ +0.1s$/, ''), task.done]).toEqual([line, 6e6])
  })

  test('is not counted twice where the task counts the same bytes', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 100 })
    const task = reporter.start('Fetch', { total: 2e7, unit: 'bytes' })
    for (const chunk of task.track(chunks(), { unit: 'bytes' })) task.advance(chunk.length)
    Array.from(task.track(chunks(), { unit: 'bytes' }))
    task.advance(4e6)
    expect((await after(100))[0]).toMatch(/ 8.0 MB\/20 MB/)
  })

  test('is not added to a count of files', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 100 })
    const task = reporter.start('Fetch', { total: 3 })
    task.done = 1
    task.track(chunks(), { unit: 'bytes' }).next()
    expect((await after(100))[0]).toMatch(/33% +1\/3/)
  })
})
