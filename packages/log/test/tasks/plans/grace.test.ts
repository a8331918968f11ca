import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { scratchFolder } from '@gaugekit/testing'
import { deferred, eventually, ignore, pipedReporter, turn } from '../../support'

const forever = () => deferred().promise

/** A reporter, a list of events, and a sleep on the reporter's clock. */
function stage() {
  const piped = pipedReporter()
  const events = []
  const sleep = (milliseconds) => new Promise((resolve) => piped.clock.after(milliseconds, resolve))
  const note = (event) => void events.push(`${event} at ${piped.clock.now()}`)
  async function pass(milliseconds) {
    for (let left = milliseconds; left > 0; left -= 100) await turn().then(() => piped.clock.tick(100))
    await turn()
  }
  const rollback = {
    name: 'Roll back',
    when: 'failure',
    run: () => sleep(1000).then(() => note('rolled back')),
  }
  return { ...piped, events, sleep, note, pass, rollback }
}

const untilAborted = (_, { signal }) => once(signal, 'abort').then(() => signal.throwIfAborted())

test('the next attempt starts after the rollback of the one before', async () => {
  const { reporter, events, note, pass, rollback } = stage()
  const deploy = (task) =>
    task.steps([{ run: task.attempt === 1 ? untilAborted : () => note('deployed') }, rollback])
  const running = reporter.task('Deploy', deploy, { timeout: 300, retry: 1 })
  await pass(2000)
  await running
  expect(events).toEqual(['rolled back at 1300', 'deployed at 1800'])
})

test("a map's next member starts after the rollback of the one before", async () => {
  const { reporter, events, note, pass, rollback } = stage()
  const serve = (name, task) => note(name) ?? task.steps([{ run: untilAborted }, rollback])
  reporter.map(['a', 'b'], serve, { concurrency: 1, timeout: 300, stopOnError: false }).catch(ignore)
  await pass(3000)
  expect(events).toEqual(['a at 0', 'rolled back at 1300', 'b at 1300', 'rolled back at 2600'])
})

test('a step that never settles is given up after 2 s, once, however many lists wait for it', async () => {
  const { reporter, events, note, pass, lines } = stage()
  const list = (name, run) => (_, task) =>
    task.steps([
      { name: 'Hang', run },
      { when: 'always', run: () => note(name) },
    ])
  reporter
    .task('All', (task) => list('outer', list('inner', forever))(0, task), { timeout: 300 })
    .catch(({ name }) => note(name))
  await pass(3000)
  expect(events).toEqual(['inner at 2300', 'outer at 2300', 'TimeoutError at 2300'])
  expect(lines()).toContain('■ All › Hang › Hang  stopped: timed out (2.3s)')
})

test.each([
  [
    'a sibling of the one that failed',
    (slow) => ({ run: (_, task) => Promise.all([task.task('Slow', slow), Promise.reject('no')]) }),
    500,
  ],
  ['a step that has timed out', (slow) => ({ run: (_, task) => slow(task), timeout: 100 }), 600],
])('clean-up waits for the callback of %s', async (_, stepWith, at) => {
  const { reporter, events, note, pass, sleep } = stage()
  const slow = ({ signal }) =>
    once(signal, 'abort')
      .then(() => sleep(500))
      .then(() => note('written'))
  reporter.steps([stepWith(slow), { when: 'always', run: () => note('restored') }]).catch(ignore)
  await pass(1000)
  expect(events).toEqual([`written at ${at}`, `restored at ${at}`])
})

test('a step that ignores an abort, and succeeds in time, is done', async () => {
  const { reporter, pass, sleep, lines, rollback } = stage()
  const controller = new AbortController()
  const publish = (task) => task.steps([{ name: 'Publish', run: () => sleep(1000) }, rollback])
  reporter.task('', publish, { signal: controller.signal }).catch(ignore)
  controller.abort()
  await pass(2000)
  expect(lines()).toEqual(expect.arrayContaining(['✔ Publish (1.0s)', '✔ Roll back (1.0s)']))
})

test('an attempt that wakes after it was given up starts nothing, and so rolls nothing back', async () => {
  const { reporter, events, note, pass, sleep, rollback } = stage()
  const deploy = async (task) => {
    if (task.attempt === 1) await sleep(2000)
    await task.steps([{ run: () => note('deployed') }, rollback])
  }
  reporter.task('Deploy', deploy, { timeout: 300, retry: 1 })
  await pass(4000)
  expect(events).toEqual(['deployed at 800'])
})

describe('a step that calls fail', () => {
  test.each([
    ['returns', ignore],
    ['never settles', forever],
  ])('and %s halts its list', async (_, rest) => {
    const { reporter, events, note, pass, rollback } = stage()
    const error = new Error('dirty')
    const check = { run: (_, task) => task.fail(error) ?? rest() }
    const running = reporter
      .steps([check, { run: () => note('published') }, rollback])
      .catch((thrown) => thrown)
    await pass(3000)
    expect([await running, events]).toEqual([error, [expect.stringMatching(/^rolled back/)]])
  })

  test('with no error is named', () =>
    expect(stage().reporter.steps([{ name: 'Check', run: (_, task) => task.fail() }])).rejects.toThrow(
      'Check failed',
    ))
})

const SLOW = `trap 'sleep 0.3; echo dying >> file; exit' TERM; touch ready; while :; do sleep 0.05; done`

test.each([
  ['beside one that fails', (slow, fail) => [{ run: (_, task) => Promise.all([slow(task), fail(task)]) }]],
  [
    'that an earlier step has left running',
    (slow, fail) => [{ run: (_, task) => void slow(task).catch(ignore) }, { run: (_, task) => fail(task) }],
  ],
])('clean-up comes after the death of a command %s', async (_, stepsWith) => {
  const cwd = scratchFolder()
  const shell = (line) => (task) => task.exec(line, { shell: true, cwd })
  const restore = { when: 'always', run: (_, task) => shell('echo restored >> file')(task) }
  const fail = shell('until [ -e ready ]; do sleep 0.02; done; false')
  await expect(pipedReporter().reporter.steps([...stepsWith(shell(SLOW), fail), restore])).rejects.toThrow(
    'code 1',
  )
  expect(readFileSync(`${cwd}/file`, 'utf8')).toBe('dying\nrestored\n')
})

test('a task that succeeds waits for a child that it has stopped', async () => {
  const cwd = scratchFolder()
  await pipedReporter().reporter.task('Test', async (task) => {
    const server = task.start('Server')
    server.exec(SLOW, { shell: true, cwd }).catch(ignore)
    await eventually(() => existsSync(`${cwd}/ready`))
    server.stop()
  })
  expect(existsSync(`${cwd}/file`)).toBe(true)
})
