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
  expect([answer, await after(50)]).toEqual(['yes', ['Main: held', '✔ Side             0.0s', '* Main']])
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
  expect(lines()).toEqual(['⚠ deprecated: use other'])
})
