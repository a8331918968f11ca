import { onTerminal, parse, piped, pipedReporter, time } from '../support'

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
    const text = 'a\nb\x1b[2J\x9b\u2028\u202e\\ud83d \ud800'
    const circular = Object.assign(new Error('loop'), { code: 10n })
    circular.cause = circular
    log.info(text, text)
    log.info('', circular)
    log.info('', new AggregateError([circular, { big: 1n }], 'many'))
    log.write('raw\n')
    const records = parse(pipe.text())
    expect(pipe.text()).toMatch(/^[ -~\n]+$/)
    expect(records).toMatchObject([
      { prefix: text.toWellFormed(), message: text.toWellFormed() },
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

test('colour is left out of a name, a prefix, a heading and a message, but not out of a field', () => {
  const red = (text) => `\x1b[31m${text}\x1b[39m`
  const { log, lines } = piped({ format: 'json', heading: red('app') })
  log.info(red('db'), red('ready'))
  const { reporter, records } = pipedReporter({ format: 'json' })
  reporter.child({ tag: red('x') }).start(red('Build'))
  expect(JSON.parse(lines()[0])).toMatchObject({ heading: 'app', prefix: 'db', message: 'ready' })
  expect(records()[0]).toMatchObject({ prefix: 'Build', task: { name: 'Build' }, fields: { tag: red('x') } })
})
