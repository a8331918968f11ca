import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { runOnPty, runPiped, saveProgram, scratchFolder } from '@gaugekit/testing'
import { onTerminal, piped } from './support'

const time = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/)
const parse = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line))
const recordsIn = (path) => parse(readFileSync(path, 'utf8'))

describe("format: 'json'", () => {
  test('has the documented shape', () => {
    const { log, pipe } = piped({ format: 'json' })
    log.info('db', '%d rows', 3)
    log.heading = 'app'
    log.error('db', Object.assign(new TypeError('outer', { cause: new Error('inner') }), { code: 'EBAD' }))
    const stack = expect.stringContaining('json.test.ts')
    expect(parse(pipe.text())).toEqual([
      { time, level: 'info', prefix: 'db', message: '3 rows' },
      {
        time,
        level: 'error',
        prefix: 'db',
        message: expect.stringMatching(/^TypeError: outer/),
        heading: 'app',
        error: {
          name: 'TypeError',
          message: 'outer',
          stack,
          code: 'EBAD',
          cause: { name: 'Error', message: 'inner', stack },
        },
      },
    ])
  })

  test('is one valid, inert line for anything', () => {
    const { log, pipe } = piped({ format: 'json' })
    const text = 'a\nb\x1b[2J\x9b\u2028\u202e\ud800'
    const circular = Object.assign(new Error('loop'), { code: 10n })
    circular.cause = circular
    log.info(text, text)
    log.info('', circular)
    log.info('', new AggregateError([circular, { big: 1n }], 'many'))
    log.write('raw\n')
    const records = parse(pipe.text())
    expect(pipe.text()).toMatch(/^[ -~\n]+$/)
    expect(records).toMatchObject([
      { prefix: text, message: text },
      { error: { code: '10', cause: '[Circular]' } },
      { error: { name: 'AggregateError', errors: [{ message: 'loop' }, '{ big: 1n }'] } },
      { message: 'raw' },
    ])
  })

  test('makes progress JSON too, also on a terminal', () => {
    const { log, terminal } = onTerminal({}, { format: 'json' })
    log.newItem('work', 4).finish()
    expect(parse(terminal.text())).toEqual([
      { time, level: 'progress', prefix: 'work', message: 'work: 0%, 0/4', completed: 0 },
      { time, level: 'progress', prefix: 'work', message: 'work: 100%, done in 0s', completed: 1 },
    ])
  })
})

describe('file', () => {
  test('makes its folders, is private, appends, and takes every level even while paused', () => {
    const file = `${scratchFolder()}/logs/deep/debug.log`
    for (const word of ['first', 'second']) {
      const { log, pipe } = piped({ file, level: 'silent' })
      log.pause()
      log.silly('p', word)
      log.configure({ file: false })
      log.silly('p', 'closed')
      expect(pipe.text()).toBe('')
    }
    expect(recordsIn(file)).toEqual(
      ['first', 'second'].map((message) => ({ time, level: 'silly', prefix: 'p', message })),
    )
    expect(statSync(file).mode & 0o777).toBe(0o600)
  })

  test('starts a new line after one that was left unfinished', () => {
    const file = `${scratchFolder()}/debug.log`
    writeFileSync(file, '{"torn', { mode: 0o644 })
    piped({ file }).log.info('p', 'whole')
    const [torn, whole] = readFileSync(file, 'utf8').split('\n')
    expect([torn, JSON.parse(whole).message, statSync(file).mode & 0o777]).toEqual(['{"torn', 'whole', 0o600])
  })

  test('holds every record after SIGKILL', () => {
    const file = `${scratchFolder()}/debug.log`
    const program = (path) => {
      const log = require('@gaugekit/log').createLogger({ file: path })
      for (let index = 0; index < 1000; index++) log.silly('n', index)
      process.kill(process.pid, 'SIGKILL')
    }
    expect(runPiped(saveProgram(program, file)).signal).toBe('SIGKILL')
    expect(recordsIn(file)).toHaveLength(1000)
  })

  test('is not torn by two processes', async () => {
    const file = `${scratchFolder()}/debug.log`
    const program = (path, letter) => {
      const log = require('@gaugekit/log').createLogger({ file: path })
      for (let index = 0; index < 1500; index++) log.silly(letter, letter.repeat(10_000))
    }
    await Promise.all(['a', 'b'].map((letter) => runOnPty(saveProgram(program, file, letter)).exited))
    expect(recordsIn(file).filter(({ prefix, message }) => message === prefix.repeat(10_000))).toHaveLength(
      3000,
    )
  })

  const onLinux = process.platform === 'linux' ? test : test.skip
  onLinux('on a full disk warns once, and the terminal goes on', () => {
    const { log, lines } = piped({ file: '/dev/full' })
    log.info('p', 'one')
    log.info('p', 'two')
    expect(lines()).toEqual([
      expect.stringMatching(/^WARN logfile .*\/dev\/full.*ENOSPC/),
      'info p one',
      'info p two',
    ])
  })
})
