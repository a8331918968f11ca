import { deferred, pipedReporter, reporterOnTerminal } from '../../support'

test('members that no frame saw still count, by their weights', async () => {
  const { reporter, after } = reporterOnTerminal()
  const last = deferred()
  const running = reporter.map([1, 2, 3, 4], (size) => size === 4 && last.promise, {
    name: 'All',
    sizeOf: (size) => size,
  })
  expect(await after(1100)).toEqual([
    '* All                ███████▏····   60%',
    '└ * 4                                1s',
  ])
  last.resolve()
  await running
  expect(await after()).toEqual(['✔ All  4/4                         1.1s'])
})

test('a member that is first used after its end is counted once, and its task works', async () => {
  const { reporter, lines } = pipedReporter()
  let first
  const job = (value, task) => {
    first ??= task
    if (value === 'b') first.fail(new Error('too late')) ?? first.warn('late')
  }
  await reporter.map(['a', 'b'], job, { name: 'All', concurrency: 1 })
  await first.task('Later', () => {})
  expect(lines()).toEqual(['▸ All', '⚠ a: late', '✔ All  2/2 (0ms)', '▸ Later', '✔ Later (0ms)'])
})
