import log from '@gaugekit/log'
import { onTerminal, piped } from '../support'

describe('what dependents rely on', () => {
  test('replaced tables, a heading getter, an emptied record and bare methods', () => {
    const { log, lines } = piped()
    let count = 0
    log.levels = { ...log.levels, verbose: 9000 }
    log.disp = { verbose: 'V' }
    Object.defineProperty(log, 'heading', { get: () => `#${++count}` })
    const { verbose, info } = log
    verbose('p', 'one')
    log.record.length = 0
    info('p', 'two')
    expect(lines()).toEqual(['#1 V p one', '#2 info p two'])
    expect(log.record).toHaveLength(1)
  })

  test('a replaced emitLog or write sees everything', () => {
    const { log, lines } = piped()
    const write = jest.spyOn(log, 'write').mockImplementation(() => {})
    const emitLog = jest.spyOn(log, 'emitLog')
    log.info('p', 'taken')
    expect([write.mock.calls, emitLog.mock.calls.length, lines()]).toEqual([[['info p taken\n']], 1, []])
  })

  test('trackers log, custom levels included, and a level beats a newer method', () => {
    const { log, lines } = piped()
    const group = log.newGroup('group')
    for (const level of ['success', 'map', 'fail', 'scope', 'finish']) log.addLevel(level, 3001)
    log.map('p', 'logger')
    log.scope('p', 'logger')
    group.map('p', 'group')
    group.newItem('item').fail('p', 'item')
    group.newStream('stream').success('p', 'stream')
    group.finish()
    expect(lines()).toEqual([
      'map p logger',
      'scope p logger',
      'map p group',
      'fail p item',
      'success p stream',
    ])
    expect(group.completed()).toBe(1)
  })

  test('the bar survives tracker.removeAllListeners(), and waits for resume()', async () => {
    const { log, nextFrame } = onTerminal({}, { progress: undefined })
    log.pause()
    log.enableProgress()
    log.info('p', 'held')
    expect([await nextFrame(), log.progressEnabled, log.gauge.isEnabled()]).toEqual([[], true, false])
    log.resume()
    log.tracker.removeAllListeners()
    log.newItem('work', 2).completeWork(1)
    expect(await nextFrame()).toEqual(['info p held', '(#########⠂⠂⠂⠂⠂⠂⠂⠂⠂) * work: info p held'])
  })

  test("npmlog 2's templates still draw", async () => {
    const { log, nextFrame } = onTerminal({ columns: 21 }, { progress: 'line' })
    const name = { type: 'name', separated: true, maxLength: 7, minLength: 7 }
    log.setGaugeTemplate([name, { type: 'startgroup' }, { type: 'completionbar' }, { type: 'endgroup' }])
    log.newItem('work', 2).completeWork(1)
    expect(await nextFrame()).toEqual(['work    (#####⠂⠂⠂⠂⠂)'])
  })

  test('enableProgress() puts no escapes in a pipe', () => {
    const { log, pipe, clock } = piped()
    log.enableProgress()
    log.newItem('work', 2).completeWork(1)
    log.info('p', 'line')
    clock.tick(10_000)
    expect(pipe.text()).toBe('info p line\n')
  })

  test('a null stream is silent, and still records', () => {
    const { log } = piped({ progress: 'tree' })
    log.stream = null
    log.newItem('work', 2).info('p', 'line')
    expect(log.record).toHaveLength(1)
  })
})

test('instances share no levels, records or pause state, but do share the screen', async () => {
  const { log: one, terminal, clock, nextFrame } = onTerminal({ columns: 20 })
  const two = log.createLogger({ stream: terminal.stream, clock, progress: 'tree' })
  one.addLevel('custom', 3000)
  one.style.info.fg = 'red'
  one.newItem('one')
  two.newItem('two')
  two.info('p', 'line')
  expect(await nextFrame()).toEqual(['info p line', '* one', '* two'])
  two.pause()
  one.info('p', 'mine')
  expect(await nextFrame()).toEqual(['info p line', 'info p mine', '* one'])
  expect([two.custom, two.style.info.fg, two.record.length]).toEqual([undefined, 'green', 1])
})
