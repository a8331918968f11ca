import { ignore, reporterOnTerminal } from '../../support'

const fail = (message, options) => Promise.reject(new Error(message, options))

test('tells how each task ended, and each error once', async () => {
  const { reporter, after } = reporterOnTerminal()
  const test = (name) => name === 'b' && fail('2 failed', { cause: new Error('timeout') })
  const run = reporter.steps(
    [
      { name: 'Cache', run: (_, task) => task.skip('up to date') },
      { name: 'Scan', run: (_, task) => [...task.track([1, 2, 3])] },
      { name: 'Test', run: (_, task) => task.map(['a', 'b', 'c'], test, { stopOnError: false }) },
      { name: 'Publish', run: ignore },
    ],
    { name: 'Release' },
  )
  await run.catch(reporter.error)
  expect(await after()).toEqual([
    '✖ Release                           0ms',
    '├ ↓ Cache  skipped: up to date      0ms',
    '├ ✔ Scan  3/3                       0ms',
    '├ ✖ Test  2/3                       0ms',
    '│ │ 1 of 3 failed',
    '│ └ ✖ b                             0ms',
    '│     2 failed',
    '│     caused by: timeout',
    '└ ↓ Publish  skipped: not run',
  ])
})

test('a task that goes on past a failure is done, with a warning', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 24 })
  await reporter.task('Fetch', async (task) => {
    await task.track(fail('quiet')).catch(ignore)
    await task.task('Try 1', () => fail('reset')).catch(() => task.task('Try 2', ignore))
  })
  expect(await after()).toEqual([
    '⚠ Fetch  1 failed   0ms',
    '├ ✖ Try 1           0ms',
    '│   reset',
    '└ ✔ Try 2           0ms',
  ])
})

test('past 50 lines successes fold, and no failure is lost', async () => {
  const { reporter, after } = reporterOnTerminal()
  await reporter.task('Serve', async (task) => {
    for (let index = 0; index < 120; index++) await task.task(`good ${index}`, ignore)
    for (let index = 0; index < 60; index++) task.start('bad').fail(`error ${index}`)
  })
  const lines = await after()
  const count = (pattern) => lines.filter((line) => pattern.test(line)).length
  expect([count(/good/), count(/error \d+$/), lines.slice(-2)]).toEqual([
    50,
    60,
    ['├ ✔ 70 more done', '└ ✖ 10 more failed'],
  ])
})

test('in ASCII', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 24 }, { env: { LANG: 'C' } })
  await reporter.task('All', (task) => task.start('Open') && task.task('Bad', () => fail('no'))).catch(ignore)
  expect(await after()).toEqual([
    'x All               0ms',
    '|- ! Open  stopped  0ms',
    '`- x Bad            0ms',
    '     no',
  ])
})
