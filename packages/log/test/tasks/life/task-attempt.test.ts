import { deferred, ignore } from '../../support'
import { stage } from './stage'

const forever = () => deferred().promise

describe.each([
  ['a timeout', (reporter, callback) => reporter.task('Hook', callback, { timeout: 100 })],
  [
    "a sibling's failure",
    (reporter, callback) =>
      reporter.task('All', (task) => Promise.all([task.task('Hook', callback), Promise.reject(new Error())])),
  ],
  [
    'its own fail',
    (reporter, callback) =>
      reporter.task('Hook', (task) => {
        task.fail()
        return callback(task)
      }),
  ],
])('clean-up that is registered after %s', (_, start) => {
  test('waits for its callback, and then runs last first and one at a time', async () => {
    const { reporter, events, sleep, note, pass } = stage()
    start(reporter, async (task) => {
      await sleep(500)
      for (const name of ['a', 'b']) {
        task.defer(() => sleep(300).then(() => note(`restored ${name}`)))
        await sleep(200)
        note(`stashed ${name}`)
      }
    }).catch(ignore)
    await pass(2000)
    expect(events).toEqual([
      'stashed a at 700',
      'stashed b at 900',
      'restored b at 1200',
      'restored a at 1500',
    ])
  })

  test('waits 2 s at most', async () => {
    const { reporter, events, sleep, note, pass } = stage()
    start(reporter, async (task) => {
      await sleep(500)
      task.defer(() => note('restored'))
      await forever()
    }).catch(ignore)
    await pass(3000)
    expect(events).toEqual(['restored at 2500'])
  })
})

test('a late clean-up runs before those that were registered in time', async () => {
  const { reporter, events, sleep, note, pass } = stage()
  const hook = async (task) => {
    task.defer(() => note('unlocked'))
    await sleep(500)
    task.defer(() => sleep(300).then(() => note('restored')))
    await sleep(200)
  }
  reporter.task('Hook', hook, { timeout: 100 }).catch(() => note('rejected'))
  await pass(2000)
  expect(events).toEqual(['restored at 1000', 'unlocked at 1000', 'rejected at 1000'])
})

describe.each([
  ['its own task', (task, body) => body(task)],
  ['a subtask', (task, body) => task.task('Inner', body)],
])('an attempt that has timed out defers on %s', (_, within) => {
  /** The first attempt times out at 400 ms, and defers at `lateAt`. The second is due at 500 ms, and takes 300. */
  async function retry({ when, lateAt, fails = false }) {
    const { reporter, events, sleep, note, pass, pipe } = stage()
    const first = async (task) => {
      await sleep(lateAt)
      task.defer('Remove', () => sleep(100).then(() => note('removed')), { when })
    }
    const second = async () => {
      note('began')
      await sleep(300)
      if (fails) throw new Error('no')
    }
    const callback = (task) => (task.attempt === 1 ? within(task, first) : second())
    reporter.task('Write', callback, { timeout: 400, retry: { times: 1, delay: 100 } }).catch(ignore)
    await pass(2000)
    return { events, text: pipe.text() }
  }

  test.each([600, 1000])("'failure' at %d ms: a later success stays, and a line says so", async (lateAt) => {
    const { events, text } = await retry({ when: 'failure', lateAt })
    expect(events).toEqual(['began at 500'])
    expect(text.match(/Remove.*/g)).toEqual([expect.stringContaining('not run, because a later attempt')])
  })

  test.each([
    [600, 900],
    [1000, 1100],
  ])("'failure' at %d ms: it runs once the later attempt has failed", async (lateAt, removedAt) => {
    const { events } = await retry({ when: 'failure', lateAt, fails: true })
    expect(events).toEqual(['began at 500', `removed at ${removedAt}`])
  })

  test("'always': it does not wait for the later attempt", async () => {
    const { events } = await retry({ when: 'always', lateAt: 600 })
    expect(events).toEqual(['began at 500', 'removed at 700'])
  })

  test('just before the next attempt: that attempt waits for it', async () => {
    const { events } = await retry({ when: 'failure', lateAt: 500 })
    expect(events).toEqual(['removed at 600', 'began at 600'])
  })
})

test("a late 'failure' clean-up of a task that has succeeded stays unrun when a task above it retries and fails", async () => {
  const { reporter, events, sleep, note, pass } = stage()
  const write = async (task) => {
    if (task.attempt > 1) return
    await sleep(1000)
    task.defer(() => note('removed'), { when: 'failure' })
  }
  const release = async (task) => {
    if (task.attempt === 1) await task.task('Write', write, { timeout: 100, retry: { times: 1, delay: 100 } })
    throw new Error('not logged in')
  }
  reporter.task('Release', release, { retry: { times: 1, delay: 100 } }).catch(() => note('rejected'))
  await pass(2000)
  expect(events).toEqual([expect.stringMatching(/^rejected/)])
})
