import { readFileSync } from 'node:fs'
import { parse } from 'node:url'
import { inspect } from 'node:util'
import { scratchFolder } from '@gaugekit/testing'
import { onTerminal, piped } from '../../support'

const SECRET = 'S3cr3tValue'
const TOKEN_BODY = SECRET.repeat(4).slice(0, 36)
const LISTED = `it's\\a\n"${SECRET}".*%s`

test('values without secrets look as they would without redaction', () => {
  class Point {
    x = 1
  }
  const circular = { list: [1, 2] }
  circular.self = circular
  const args = [
    '%s %j',
    new URL('http://host/'),
    { at: new Date(0) },
    new Point(),
    circular,
    new Map([[1, new Set('a')]]),
    Buffer.from('a'),
    /x/,
    Point,
  ]
  const [on, off] = [true, false].map((redact) => {
    const { log } = piped({ redact })
    log.info('', ...args)
    return log.record[0].message
  })
  expect(on).toBe(off)
})

const url = `https://me:${SECRET}@host/`
class Private {
  #value = url;
  [inspect.custom]() {
    return this.#value
  }
}

test.each([
  ['a prefix', [url, 'message']],
  ['a format argument', ['p', 'Authorization: Bearer %s', SECRET]],
  ['a split URL', ['p', 'https://me:%s@host', SECRET]],
  ['separate words', ['p', 'authorization', 'Basic', SECRET]],
  ['a format string', ['p', `${LISTED} %s`, 'more']],
  ['a nested object', ['p', { a: [LISTED], b: { c: { d: { e: url } } } }]],
  ['JSON', ['p', '%j', { a: LISTED }, JSON.stringify({ authorization: SECRET, b: LISTED })]],
  [
    'a header',
    [
      'p',
      { headers: { Authorization: SECRET } },
      ['authorization', SECRET],
      new Map([['authorization', SECRET]]),
    ],
  ],
  ['Headers', ['p', new Headers({ authorization: SECRET })]],
  ['a key', ['p', { [`npm_${TOKEN_BODY}`]: 1 }]],
  ['a URL object', ['p', new URL(url), parse(url)]],
  ['a Buffer', ['p', '%s', Buffer.from(url)]],
  ['a private field', ['p', new Private()]],
  ['a long string', ['p', { text: `${'x'.repeat(9980)}npm_${TOKEN_BODY}` }]],
  ['a stack', ['p', Object.freeze(new Error(url))]],
  [
    'a cause',
    ['p', new Error('outer', { cause: Object.assign(new Error('inner'), { code: url, cause: { url } }) })],
  ],
  ['an AggregateError', ['p', new AggregateError([new Error(LISTED)])]],
  ['an Error as the prefix', [new Error(url)]],
])('a secret in %s reaches nothing', (_, call) => {
  const file = `${scratchFolder()}/debug.log`
  const { log, terminal, clock } = onTerminal({ columns: 300 }, { progress: 'line', redact: [LISTED], file })
  const everything = { depth: null, showHidden: true, maxStringLength: null }
  const before = inspect(call, everything)
  const events = []
  log.on('log', (record) => events.push(inspect(record, everything)))
  log.error(...call)
  clock.tick(100)
  for (const seen of [
    terminal.text(),
    readFileSync(file, 'utf8'),
    events[0],
    inspect(log.record, everything),
  ]) {
    expect(seen).toContain('***')
    expect(seen).not.toContain(SECRET)
  }
  expect(inspect(call, everything)).toBe(before)
})

test.each([
  ['tree', {}],
  ['line', {}],
  ['tree', { ACCESSIBLE: '1' }],
])('a secret in a label stays off the %s display under %j', (progress, env) => {
  const { log, terminal, clock } = onTerminal(
    { columns: 300 },
    { progress, env, redact: [SECRET], heading: SECRET },
  )
  const names = []
  log.tracker.on('change', (name) => names.push(name))
  const item = log.newItem(`get ${SECRET}`, 2)
  expect(names).toEqual(['get ***'])
  item.name = `renamed ${SECRET}`
  item.completeWork(1)
  clock.tick(6000)
  log.gauge.show({ section: SECRET })
  log.gauge.pulse(SECRET)
  log.showProgress(SECRET)
  clock.tick(6000)
  item.fail(new Error(SECRET))
  log.gauge.finish(SECRET)
  log.write(SECRET)
  log.emitLog({ level: 'warn', prefix: SECRET, message: SECRET })
  expect(terminal.text()).toContain('renamed ***')
  expect(terminal.text()).not.toContain(SECRET)
})
