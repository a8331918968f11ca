import procLog from 'proc-log'
import { pipedReporter, reporterOnTerminal } from '../support'

test('suspend takes the rows away and holds lines and checklists, in order', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 24 })
  const [main, side] = [reporter.start('Main'), reporter.start('Side')]
  const answer = await reporter.suspend(async () => {
    main.info('held')
    side.finish()
    expect(await after(100)).toEqual([])
    return 'yes'
  })
  expect([answer, await after(50)]).toEqual(['yes', ['Main: held', '✔ Side', '* Main']])
})

test("captureProcLog shows npm's warnings, and its requests only at debug", () => {
  const { reporter, lines } = pipedReporter()
  const stop = reporter.captureProcLog()
  procLog.log.http('fetch', 'GET %d', 200)
  procLog.log.pause()
  procLog.log.warn('deprecated', 'use %s', 'other')
  expect(lines()).toEqual([])
  stop()
  procLog.log.error('after', 'the stop')
  expect(lines()).toEqual(['▲ deprecated: use other'])
})

test('what has ended before a prompt is printed before it, and not again', async () => {
  const { reporter, terminal, after } = reporterOnTerminal({ columns: 30 }, { theme: { durations: false } })
  const ask = (_, step) =>
    step.task('Look', () => {}).then(() => reporter.suspend(() => terminal.stream.write('Name: blog\n')))
  const steps = [
    { name: 'Check', run() {} },
    { name: 'Ask', run: ask },
    { name: 'Write', run() {} },
  ]
  await reporter.task('Create', (task) => task.steps(steps))
  expect(await after()).toEqual([
    ...['▸ Create', '├ ✔ Check', '├ ▸ Ask', '│ ├ ✔ Look'],
    'Name: blog',
    ...['│ └ ✔ Ask', '├ ✔ Write', '└ ✔ Create'],
  ])
})

test('suspend holds JSON lines too', async () => {
  const { reporter, records } = pipedReporter({ format: 'json' })
  await reporter.suspend(() => {
    reporter.info('held')
    expect(records()).toEqual([])
  })
  expect(records()).toMatchObject([{ message: 'held' }])
})
