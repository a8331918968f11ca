import { ignore, pipedReporter } from '../../support'
import { stage } from './stage'

const fail = () => Promise.reject(new Error('no'))

/** Each starts work that takes a second, and obeys its AbortSignal. */
const STARTERS = {
  task: (on, work) => on.task('Upload', work),
  steps: (on, work) => on.steps([{ name: 'Upload', run: (_, task) => work(task) }]),
  map: (on, work) => on.map(['Upload'], (_, task) => work(task)),
}

describe.each(Object.keys(STARTERS))('a %s that a clean-up starts and does not wait for', (method) => {
  function begin() {
    const staged = stage()
    const work = async ({ signal }) => {
      await staged.sleep(1000)
      staged.note(signal.aborted ? 'aborted' : 'uploaded')
    }
    return { ...staged, upload: (on) => void STARTERS[method](on, work).catch(ignore) }
  }

  test.each(['succeeds', 'throws'])('goes on under the reporter when the clean-up %s', async (end) => {
    const { reporter, events, note, pass, upload } = begin()
    const finish = () => {
      upload(reporter)
      if (end === 'throws') throw new Error('busy')
    }
    reporter.steps([{ run: fail }, { when: 'always', run: finish }]).catch(() => note('rejected'))
    await pass(2000)
    expect(events).toEqual(['rejected at 0', 'uploaded at 1000'])
  })

  test('goes on under an outer task, and is stopped with that task', async () => {
    const { reporter, events, pass, upload } = begin()
    const outer = reporter.start('Watch')
    outer.steps([{ run: fail }, { when: 'failure', run: () => upload(outer) }]).catch(ignore)
    await pass(500)
    outer.stop()
    await pass(1000)
    expect(events).toEqual(['aborted at 1000'])
  })

  test("is stopped by the clean-up's own timeout", async () => {
    const { reporter, events, sleep, pass, upload } = begin()
    const tidy = () => {
      upload(reporter)
      return sleep(5000)
    }
    reporter.task('Job', (task) => task.defer(tidy, { timeout: 300 })).catch(ignore)
    await pass(2000)
    expect(events).toEqual(['aborted at 1000'])
  })
})

test('a command that a clean-up starts on the reporter outlives the failed list', async () => {
  const { reporter } = pipedReporter()
  let sent
  const alert = () => {
    sent = reporter.exec('sleep 0.2; echo sent', { shell: true, capture: true })
  }
  await reporter.steps([{ run: fail }, { when: 'failure', run: alert }]).catch(ignore)
  expect(await sent).toBe('sent')
})

test('a timer of a clean-up that has failed may start work while another clean-up runs', async () => {
  const { reporter } = pipedReporter()
  let retried
  const tidy = () => {
    retried = new Promise((resolve) => setTimeout(() => resolve(reporter.task('Again', () => 'ran')), 50))
    throw new Error('busy')
  }
  await reporter.task('First', (task) => task.defer(tidy)).catch(ignore)
  await reporter.task('Second', (task) => task.defer(() => retried))
  expect(await retried).toBe('ran')
})
