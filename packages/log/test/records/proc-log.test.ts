import procLog from 'proc-log'
import { onTerminal, piped } from '../support'

test('captureProcLog follows levels, pause, resume and input, until it is stopped', async () => {
  const { log, nextFrame } = onTerminal({ columns: 40 })
  const stops = [log.captureProcLog(), log.captureProcLog()]
  log.newItem('work')
  procLog.log.http('fetch', 'GET %d', 200)
  procLog.log.silly('hidden', 'below the level')
  procLog.log.pause()
  procLog.log.warn('a lone message')
  expect(await nextFrame()).toEqual(['http fetch GET 200'])
  procLog.log.resume()
  const lines = ['http fetch GET 200', 'WARN a lone message']
  await procLog.input.start(async () => expect(await nextFrame()).toEqual(lines))
  expect(await nextFrame()).toEqual([...lines, '* work'])
  procLog.input.start()
  for (const stop of stops) stop()
  procLog.log.error('after', 'the stop')
  expect(await nextFrame()).toEqual([...lines, '* work'])
})

test("proc-log's object of hints is not printed", () => {
  const { log, lines } = piped()
  const stop = log.captureProcLog()
  procLog.log.warn('a lone message', { [procLog.META]: true, force: true })
  procLog.log.warn('prefix', 'data', { kept: 1 }, { [procLog.META]: true })
  stop()
  expect(lines()).toEqual(['WARN a lone message', 'WARN prefix data { kept: 1 }'])
})
