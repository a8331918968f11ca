import { deferred, ignore, reporterOnTerminal } from '../../support'

const forever = () => deferred().promise

test('lists what has ended, what runs and what waits', async () => {
  const { reporter, terminal, after } = reporterOnTerminal({ columns: 80 })
  const download = (size, task) =>
    Object.assign(task, { name: `${size} MB`, unit: 'bytes', total: size * 1e6, done: 1e6 }) && forever()
  reporter.task('Install', (task) => {
    task.status = 'resolving'
    return task.steps([
      { name: 'Read the lockfile', run: () => terminal.tick(100) },
      { name: 'Fetch', run: (_, step) => step.map([2, 6], download) },
      { name: 'Link', run: ignore },
    ])
  })
  expect(await after(12_000)).toEqual([
    '* Install  12s  resolving',
    '├ ✔ Read the lockfile  0.1s',
    '├ * Fetch   ━━━━━━╸───────────────────   25%  2.0 MB/8.0 MB',
    '│ ├ * 2 MB  ━━━━━━━━━━━━━─────────────   50%  1.0 MB/2.0 MB',
    '│ └ * 6 MB  ━━━━──────────────────────   16%  1.0 MB/6.0 MB',
    '└ · Link',
  ])
})

test('steps get a bar once they have weights', async () => {
  const { reporter, after } = reporterOnTerminal()
  reporter.steps(
    [
      { name: 'a', weight: 3, run: ignore },
      { name: 'b', run: forever },
    ],
    { name: 'All' },
  )
  expect((await after(100))[0]).toBe('* All  ━━━━━━━━━━━━────   75%')
})

test('a quick task is never drawn, and without keep leaves nothing', async () => {
  const { reporter, terminal, after } = reporterOnTerminal({ columns: 24 })
  const seen = []
  const quick = async () => seen.push(...(await after(5)))
  await reporter.task('Quiet', quick, { keep: false })
  await reporter.task('Quick', (task) => task.map([1, 2], quick))
  expect([seen, await after(100)]).toEqual([[], ['✔ Quick  2/2']])
  expect(await terminal.cursorVisible()).toBe(true)
})

test('a spinner shows at once, its text can change, and its time comes after a second', async () => {
  const { reporter, terminal, after } = reporterOnTerminal({ columns: 30 })
  const task = reporter.start('Think')
  expect(await terminal.lines()).toEqual(['⠋ Think'])
  task.status = 'about a long and winding question'
  expect([await after(950), await after(50)]).toEqual([
    ['* Think  about…stion'],
    ['* Think  1s  about…stion'],
  ])
})

test("a map's rows stand still as members come and go", async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 15 })
  const gates = Object.fromEntries([...'abcd'].map((name) => [name, deferred()]))
  reporter.map(Object.keys(gates), (name) => gates[name].promise, { name: 'All', concurrency: 3 })
  expect(await after(90)).toEqual(['* All', '├ * a', '├ * b', '└ * c'])
  gates.a.resolve()
  expect(await after(10)).toEqual(['* All', '├ ✔ a', '├ * b', '└ * c'])
  expect(await after(50)).toEqual(['* All', '├ * d', '├ * b', '└ * c'])
})

test('a checklist taller than the window shows its present, and ends whole in the scrollback, once', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 20, rows: 8 })
  const gate = deferred()
  const steps = Array.from({ length: 40 }, (_, index) => ({
    name: `step ${index}`,
    run: () => index === 20 && gate.promise,
  }))
  const all = reporter.steps(steps, { name: 'All' })
  expect(await after(100)).toEqual([
    '* All',
    '├ ✔ step 18',
    '├ ✔ step 19',
    '├ * step 20',
    '├ · step 21',
    '└ · step 22',
    '... and 35 more',
  ])
  gate.resolve()
  await all
  expect((await after(100)).map((line) => line.match(/All|step \d+/)[0])).toEqual([
    'All',
    ...steps.map(({ name }) => name),
  ])
})

test.each([2, 5, 12, 23, 40, 61, 80, 200])('no row wraps in %d columns', async (columns) => {
  const { reporter, after } = reporterOnTerminal({ columns })
  let task = reporter
  for (let depth = 0; depth < 9; depth++) {
    task = task.start('日本語 \x1b[2J\n long '.repeat(depth), depth % 2 ? { total: 1e9, unit: 'bytes' } : {})
    task.status = depth % 3 ? 'status '.repeat(50) : undefined
  }
  expect(await after(3000)).toHaveLength(9)
})

test('in a short window, failures come before the tasks that are done', async () => {
  const { reporter, after } = reporterOnTerminal({ rows: 8 })
  const task = reporter.start('All')
  for (let index = 0; index < 5; index++) task.start(`bad ${index}`).fail('no')
  for (let index = 0; index < 9; index++) task.start('good').finish()
  expect((await after(100)).join('').match(/[✔✖]/g)).toEqual(Array(5).fill('✖'))
})
