import { readFileSync } from 'node:fs'
import { scratchFolder } from '@gaugekit/testing'
import { ignore, pipedReporter } from '../../support'

const failure = () =>
  new Error('query failed', { cause: new AggregateError([new Error('a'), 'b'], 'no route') })

test("an Error shows its message and its causes', and its stack at debug and in JSON", () => {
  const [short, long, json] = [{}, { level: 'debug' }, { format: 'json' }].map((options) => {
    const setUp = pipedReporter(options)
    setUp.reporter.error(failure())
    return setUp
  })
  expect(short.lines()).toEqual(['✖ query failed', '  caused by: no route', '    a', '    b'])
  expect(long.pipe.text()).toMatch(/^✖ Error: query failed\n +at .*recorder\.test/)
  expect(json.records()).toMatchObject([
    { level: 'error', prefix: '', error: { stack: expect.stringContaining('recorder.test') } },
  ])
})

test('odd fields are kept apart from the record, and never throw', () => {
  const { reporter, records } = pipedReporter({ format: 'json' })
  const circular = { id: 1n }
  circular.self = circular
  const revoked = Proxy.revocable({}, {})
  revoked.revoke()
  const odd = {
    circular,
    at: new Date(0),
    sets: new Map([['a', new Set([Number.NaN])]]),
    revoked: revoked.proxy,
    get broken() {
      throw new Error('no')
    },
  }
  reporter.child({ level: 7 }).info(Object.assign(odd, { time: 'noon' }), 'odd')
  reporter.info(revoked.proxy)
  expect(records()[0]).toEqual({
    time: expect.stringMatching(/^\d{4}-/),
    run: expect.any(String),
    level: 'info',
    prefix: '',
    message: 'odd',
    fields: {
      level: 7,
      time: 'noon',
      circular: { id: '1', self: '[Circular]' },
      at: '1970-01-01T00:00:00.000Z',
      sets: { a: [null] },
      revoked: '[object]',
    },
  })
  expect(records()).toHaveLength(2)
})

test('the file gets every level, and no output gets a secret', async () => {
  const file = `${scratchFolder()}/debug.log`
  const { reporter, pipe } = pipedReporter({ file, redact: ['hunter2'] })
  reporter.debug('hidden hunter2')
  reporter.child({ bound: 'hunter2' }).info({ own: ['hunter2'] }, new Error('hunter2'))
  await reporter.task('hunter2', () => Promise.reject(new Error('hunter2'))).catch(ignore)
  reporter.start('skipped').skip('hunter2')
  const stored = readFileSync(file, 'utf8')
  expect(JSON.parse(stored.split('\n')[0])).toMatchObject({ level: 'debug', message: 'hidden ***' })
  expect(pipe.text()).toContain('*** bound=*** own=["***"]')
  expect(stored + pipe.text()).not.toContain('hunter2')
})

test('every record names its run, which a child reporter shares and another reporter does not', async () => {
  const [one, other] = [pipedReporter({ format: 'json' }), pipedReporter({ format: 'json' })]
  one.reporter.child({ a: 1 }).info('line')
  await one.reporter.task('job', (task) => void task.output.write('printed\n'))
  other.reporter.info('line')
  const { run } = one.records()[0]
  expect(run).toMatch(new RegExp(`^${process.pid}-\\w+$`))
  expect(one.records().map((record) => record.run)).toEqual([run, run, run, run])
  expect(other.records()[0].run).not.toBe(run)
})

test.each([
  [(error) => [error, 'upload %d failed', 2], '✖ upload 2 failed: fetch failed'],
  [(error) => ['got %s, and gave up', error], '✖ got fetch failed, and gave up'],
  [(error) => [{ error }, 'upload failed'], '✖ upload failed error="fetch failed"'],
])("an error's cause stands below the whole message (%#)", (argumentsOf, first) => {
  const { reporter, lines } = pipedReporter({ redact: ['hunter2'] })
  reporter.error(...argumentsOf(new Error('fetch failed', { cause: new Error('ECONNREFUSED hunter2') })))
  expect(lines()).toEqual([first, '  caused by: ECONNREFUSED ***'])
})

test("the causes of a child's error print as those of a call's own", () => {
  const { reporter, lines } = pipedReporter({ redact: ['hunter2'] })
  const child = reporter.child({ error: new Error('refused', { cause: new Error('bad hunter2') }) })
  child.info('once')
  child.info({ error: 'none' }, 'twice')
  expect(lines()).toEqual(['once error=refused', 'caused by: bad ***', 'twice error=none'])
})

test("an error's hint prints below it, from a call and from a task", async () => {
  const { reporter, lines } = pipedReporter({ progress: false, theme: { durations: false } })
  const withHint = (hint) => Object.assign(new Error('not logged in'), { hint })
  reporter.error(withHint('Run npm login.'))
  reporter.error(withHint(7))
  await reporter.task('Publish', () => Promise.reject(withHint('Run\x1b[2J it.'))).catch(() => {})
  expect(lines()).toEqual([
    '✖ not logged in',
    '  hint: Run npm login.',
    '✖ not logged in',
    '✖ Publish',
    '  not logged in',
    '  hint: Run\\x1b[2J it.',
  ])
})
