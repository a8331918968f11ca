import { deferred, pipedReporter, reporterOnTerminal } from '../../support'

const indexes = (length) => Array.from({ length }, (_, index) => index)

test('skips are counted by reason, on the row and on the final line', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 80 })
  const gate = deferred()
  const compile = (index, task) => {
    if (index < 910) return task.skip(index < 900 ? 'cached' : 'ignored')
    return index === 999 && gate.promise
  }
  const ended = reporter.map(indexes(1000), compile, { name: 'Compile', unit: 'files' })
  for (let turns = 0; turns < 20; turns++) await after()
  expect((await after(100))[0]).toMatch(/ 999\/1000 files .* 900 cached, 10 ignored$/)
  gate.resolve()
  await ended
  expect(await after()).toEqual(['✔ Compile  90 done, 900 cached, 10 ignored  0.1s'])
})

test.each([
  [[undefined, undefined], '2 skipped'],
  [['up to date', undefined], '1 up to date, 1 more skipped'],
  [['a', 'b', 'c', 'd', 'e', 'a'], '2 a, 1 b, 1 c, 2 more skipped'],
  [['the lock file has not changed'], '1 skipped: the lock file has not changed'],
  [['404 from the server'], '1 skipped: 404 from the server'],
])('the reasons %j read %s', async (reasons, words) => {
  const { reporter, lines } = pipedReporter({ theme: { durations: false } })
  await reporter.map(reasons, (reason, task) => task.skip(reason), { name: 'All' })
  expect(lines().at(-1)).toBe(`✔ All  ${words}`)
})
