import { deferred, onTerminal, piped, turn } from '../../support'

const lastLineOf = async (program) => {
  const { log, lines } = piped({ progress: 'tree' })
  await (async () => program(log))().catch(() => {})
  expect(log.tracker.completed()).toBe(1)
  return lines().slice(1)
}
const abortedMap = (parent, reason, at = 1) => {
  const controller = new AbortController()
  const upload = async (value) => {
    if (value === at) controller.abort(reason)
    controller.signal.throwIfAborted()
  }
  return parent.map([1, 2, 3, 4, 5, 6], upload, { name: 'upload', concurrency: 1, signal: controller.signal })
}
const loop = (log, body) => {
  for (const value of log.track([1, 2, 3, 4, 5, 6], { name: 'upload' })) if (body(value)) break
}

test.each([
  ['a map aborted in its first', (log) => abortedMap(log), 'upload: stopped at 0/6 after 0s'],
  ['a map aborted with a reason', (log) => abortedMap(log, 'enough', 3), 'upload: stopped at 2/6 after 0s'],
  [
    'a step whose map is aborted',
    (log) =>
      log.steps([{ run: (_, task) => abortedMap(task, new Error('x')) }, { run() {} }], { name: 'job' }),
    'job: stopped at 0/2 after 0s',
  ],
  ['a loop that breaks', (log) => loop(log, (value) => value === 3), 'upload: stopped at 2/6 after 0s'],
  [
    'a loop that throws',
    (log) => loop(log, (value) => value === 2 && JSON.parse('{')),
    'upload: stopped at 1/6 after 0s',
  ],
  [
    'a step that breaks out of a loop, and goes on',
    (log) => log.steps([{ run: (_, task) => loop(task, () => true) }], { name: 'job' }),
    'job: 100%, done in 0s',
  ],
])('%s ends with the truth', async (_, program, line) => {
  expect(await lastLineOf(program)).toEqual([line])
})

describe('an error that a step catches', () => {
  const retrying = (log, second) => {
    const run = (_, task) => task.track(Promise.reject(new Error('flaky'))).catch(() => task.track(second))
    return log.steps([{ name: 'fetch', run }], { name: 'job' })
  }

  test('fails neither the step nor the job', async () => {
    expect(await lastLineOf((log) => retrying(log, Promise.resolve()))).toEqual(['job: 100%, done in 0s'])
  })

  test('leaves no mark on the rows', async () => {
    const { log, nextFrame } = onTerminal({ columns: 25 })
    retrying(log, deferred().promise)
    await turn()
    expect(await nextFrame()).toEqual([expect.stringMatching(/^\* job[ ─]+0%$/), '└ * fetch'])
  })

  test('is not the one that is reported if the retry fails too', async () => {
    const second = turn().then(() => Promise.reject(new Error('for good')))
    expect(await lastLineOf((log) => retrying(log, second))).toEqual([
      'ERR! fetch failed: for good',
      'job: ended with failures after 0s',
    ])
  })
})

test('a member that is failed by hand inside a step is a failure of the job', async () => {
  const run = (_, task) => task.newItem('lint', 1).fail('2 problems')
  expect(await lastLineOf((log) => log.steps([{ run }], { name: 'job' }))).toEqual([
    'ERR! lint failed: 2 problems',
    'job: ended with failures after 0s',
  ])
})
