import { format } from 'node:util'
import log from '@gaugekit/log'
import { createRandom, seeds } from '@gaugekit/testing'
import procLog from 'proc-log'
import { onTerminal, piped } from './support'

function errorWith(message, fields = {}) {
  return Object.assign(new Error(message), { stack: `Error: ${message}\n    at here`, ...fields })
}

test('formatting equals util.format', () => {
  const pieces = ['%s', '%s', '%d', '%d', '%i', '%f', '%j', '%o', '%%', '%c', '%', '%x', ' ', 'text', 's']
  const values = [
    'text',
    '',
    '%s',
    '12',
    0,
    -0,
    7,
    -1.5,
    1e21,
    Number.NaN,
    Infinity,
    10n,
    null,
    undefined,
    true,
    { a: 1 },
    Symbol('s'),
  ]
  const { log } = piped({ level: 'silent' })
  for (const seed of seeds(5000)) {
    const { list, pick } = createRandom(seed)
    const args = [list(0, 4, () => pick(pieces)).join(''), ...list(0, 3, () => pick(values))]
    // util.format throws on these, and we must not.
    if (args[0].includes('%j') && args.includes(10n)) continue
    log.info('', ...args)
    expect([args, log.record.at(-1).message]).toEqual([args, format(...args)])
  }
})

test('nothing is formatted or kept with maxRecordSize = 0 and no listener', () => {
  const { log } = piped()
  const value = { toString: jest.fn(() => 'value') }
  log.maxRecordSize = 0
  log.verbose('p', '%s', value)
  expect(value.toString).not.toHaveBeenCalled()
  const listener = jest.fn()
  log.on('log.verbose', listener)
  log.verbose('p', '%s', value)
  expect(listener).toHaveBeenCalledWith(expect.objectContaining({ message: 'value' }))
  expect(log.record).toEqual([])
})

test('a message is one write, with its text kept as text', () => {
  const { log, pipe } = piped({ heading: 'app' })
  log.info('pre\nfix\t!', 'a\tb\x1b[2J\r\n\x1b[31mc\rd\u202e\r')
  expect(pipe.writes).toEqual([
    'app info pre fix ! a\tb\\x1b[2J\napp info pre fix ! \x1b[31mc\\x0dd\\u202e\x1b[0m\n',
  ])
})

test('an Error prints once, with its code and causes, and is not changed', () => {
  const { log, lines } = piped()
  const error = Object.freeze(
    errorWith('100%s outer', { code: 'EOUTER', cause: errorWith('inner', { cause: 'why' }) }),
  )
  log.error('db', error, 'after')
  expect(lines().map((line) => line.slice('ERR! db '.length))).toEqual([
    'Error: 100%s outer',
    '    at here',
    "  code: 'EOUTER'",
    'Caused by: Error: inner',
    '    at here',
    'Caused by: why after',
  ])
  expect(log.record[0].messageRaw).toEqual([error, 'after'])
})

test('odd data never throws from a log call', () => {
  const { log, lines } = piped({ redact: true })
  const circular = errorWith('circular')
  circular.cause = circular
  const revoked = Proxy.revocable({}, {})
  revoked.revoke()
  const hostile = { toString: () => JSON.parse('{'), toJSON: () => JSON.parse('{') }
  const odd = [circular, revoked.proxy, hostile, Object.create(null), Symbol('s'), 10n, Number.NaN]
  for (const options of [{}, { format: 'json' }, { redact: false }, { format: 'text' }]) {
    log.configure(options)
    for (const value of odd) log.info(value, '%s %j', value, value)
  }
  log.info()
  expect(log.record).toHaveLength(odd.length * 4 + 1)
  expect(lines().at(-1)).toBe('info ')
})

test('an unknown level is an error event, and never a throw', () => {
  const { log } = piped()
  log.log('nope', 'p', 'unheard')
  const listener = jest.fn()
  log.on('error', listener)
  log.log('constructor', 'p', 'heard')
  expect(listener.mock.calls[0][0].message).toMatch(/'constructor': expected one of silly, verbose/)
})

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

test.each([
  [{}, true, true],
  [{ CI: '1', TERM: 'odd' }, true, true],
  [{ NO_COLOR: '1' }, true, false],
  [{ TERM: 'dumb', COLORTERM: 'truecolor' }, true, false],
  [{}, false, false],
  [{ FORCE_COLOR: '1' }, false, true],
])('under %j with isTTY %s, colour is %s', (env, isTTY, color) => {
  expect(log.createLogger({ env, stream: { isTTY, write() {} } }).useColor()).toBe(color)
})

describe('configure', () => {
  test('takes a level in any case, and timestamps', () => {
    const { log, lines } = piped({ level: 'VERBOSE', timestamps: true })
    log.verbose('p', 'one\ntwo')
    expect(lines()).toEqual(
      ['one', 'two'].map((word) => expect.stringMatching(`^\\d{4}-[\\d-]+T[\\d:.]+Z verb p ${word}$`)),
    )
  })

  test.each([
    [{ colour: true }, /option 'colour': expected one of level, heading/],
    [{ level: 'loud' }, /'loud': expected one of silly, verbose/],
    [{ progress: true }, /progress true: expected false, 'line' or 'tree'/],
    [{ format: 'xml' }, /format 'xml': expected 'text' or 'json'/],
    [{ redact: ['secret', 7] }, /^Invalid redact entry 7: expected a string or a RegExp$/],
    [{ stream: 'stderr' }, /stream 'stderr'/],
    [{ file: `${__filename}/inside` }, /Cannot open the log file .*inside/],
  ])('refuses %j, and changes nothing', (options, message) => {
    const { log } = piped()
    expect(() => log.configure({ heading: 'changed', ...options })).toThrow(message)
    expect(log.heading).toBe('')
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

test('a scope binds the prefix, also for levels added later', () => {
  const { log, lines } = piped()
  const db = log.scope('db')
  log.addLevel('query', 2000)
  const { info, query } = db
  info('%d rows', 3)
  query('select')
  expect(lines()).toEqual(['info db 3 rows', 'query db select'])
})

test('suspend takes the bars away and holds the lines', async () => {
  const { log, nextFrame } = onTerminal({ columns: 20 })
  log.newItem('work')
  const result = await log.suspend(async () => {
    log.suspend(() => log.info('p', 'held'))
    expect(await nextFrame()).toEqual([])
    return 'answer'
  })
  expect([result, await nextFrame()]).toEqual(['answer', ['info p held', '* work']])
})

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
