import { attach } from '@gaugekit/log/worker'
import { ignore, pipedReporter, reporterOnTerminal } from '../../support'

test('its numbers can be assigned in any order, as BigInts too, and start again from 0', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 80 })
  const task = reporter.start('Copy')
  task.done = 3000n
  task.advance(1000n)
  task.unit = 'bytes'
  task.total = '8000'
  expect([task.done, task.total, (await after(50))[0]]).toEqual([
    4000,
    8000,
    expect.stringMatching(/50% +4.0 kB\/8.0 kB$/),
  ])
  task.done = 0
  attach(task.share()).completeWork(2000)
  expect((await after(50))[0]).toMatch(/25% +2.0 kB/)
  for (const odd of [Number.NaN, -1, {}, null, Infinity])
    Object.assign(task, { done: odd, total: odd }).advance(odd)
  expect((await after(50)).join()).not.toMatch(/NaN|%/)
})

test('the first end stands, and it can still log and start tasks after it', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 24 })
  const task = reporter.start('Think', { total: 4 })
  task.finish('Thought')
  task.fail(new Error('late'))
  task.skip()
  Object.assign(task, { name: 'renamed', status: 'late' }).advance()
  task.warn('late')
  expect(await task.task('Later', () => 7)).toBe(7)
  expect(await after(100)).toEqual(['✔ Thought  0/4', '▲ Thought: late', '✔ Later'])
})

test('disposing stops it, with its true count', () => {
  const { reporter, lines } = pipedReporter()
  const task = reporter.start('Copy', { total: 6, unit: 'files' })
  task.advance(2)
  task[Symbol.dispose]()
  expect([task.signal.aborted, lines().at(-1)]).toEqual([true, '■ Copy  stopped at 2/6 files (0ms)'])
})

test.each([
  ['text', ['  text']],
  [{ code: 7 }, ['  { code: 7 }']],
  [null, ['  null']],
  [undefined, []],
])('a callback that throws %j fails with it, shown once', async (thrown, shown) => {
  const { reporter, lines } = pipedReporter()
  const inner = (task) => task.task('b', () => Promise.reject(thrown))
  await expect(reporter.task('a', inner)).rejects.toBe(thrown)
  expect(lines().slice(2)).toEqual(['✖ a › b (0ms)', ...shown, '✖ a (0ms)'])
})

test('a mistake in set-up is named', async () => {
  const { reporter, lines } = pipedReporter()
  expect(() => reporter.start('x', { totl: 1 })).toThrow(/option 'totl': expected one of total/)
  expect(() => reporter.start('x', { signal: {} })).toThrow(/expected an AbortSignal/)
  await expect(reporter.task('x')).rejects.toThrow(/callback undefined/)
  await reporter.map([1], ignore, { concurrency: 0 }).catch(ignore)
  expect(lines()).toEqual([])
})

test("a program's own index and attempt stand, and change nothing else", async () => {
  const { reporter, lines } = pipedReporter({ clock: undefined })
  const seen = []
  const run = (task) => {
    const isFirst = task.attempt === 1
    Object.assign(task, { index: 'own', attempt: 7 })
    seen.push({ ...task })
    if (isFirst) throw new Error('no')
  }
  await reporter.task('Job', run, { retry: { times: 1, delay: 0 } })
  expect([seen, lines().at(-1)]).toEqual([
    Array(2).fill({ index: 'own', attempt: 7 }),
    expect.stringContaining('2 attempts'),
  ])
})

test('what is assigned to it can be read back', () => {
  const given = { name: 'Copy', status: 'a.js', summary: '3 files', unit: 'files', total: 3, done: 1 }
  const { name, status, summary, unit, total, done } = Object.assign(
    pipedReporter().reporter.start(''),
    given,
  )
  expect({ name, status, summary, unit, total, done }).toEqual(given)
})

describe('completed', () => {
  test('gives a bar and a time left, counts in the parent, and gives way to a total', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 50 })
    const task = reporter.start('All').start('Encode', { weight: 1 })
    task.completed = 0
    await after(1000)
    task.completed = 0.25
    expect(await after(50)).toEqual([
      '* All       ━━━━━────────────────   25%   4s left',
      '└ * Encode  ━━━━━────────────────   25%   3s left',
    ])
    task.total = 10
    expect((await after(50))[1]).toMatch(/ 0% +0\/10/)
  })

  test.each([true, 7, -1, Number.NaN, ['a']])(
    '%p gives no bar, and reads back even after the end',
    async (own) => {
      const { reporter, after } = reporterOnTerminal()
      const task = reporter.start('Job')
      task.completed = own
      expect(await after(100)).toEqual(['* Job'])
      task.finish()
      expect(task.completed).toBe(own)
      task.completed = 'later'
      expect(task.completed).toBe('later')
    },
  )
})
