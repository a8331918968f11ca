import { readFileSync } from 'node:fs'
import { parse } from 'node:url'
import { inspect } from 'node:util'
import { scratchFolder } from '@gaugekit/testing'
import { onTerminal, piped } from './support'

const SECRET = 'S3cr3tValue'
const TOKEN_BODY = SECRET.repeat(4).slice(0, 36)
const LISTED = `it's\\a\n"${SECRET}".*%s`

test.each([
  ['https://me:pa@ss@host/path', 'https://me:***@host/path'],
  ['git+ssh://:pass@host', 'git+ssh://:***@host'],
  ['Authorization: Bearer abc, sent', 'Authorization: Bearer *** sent'],
  ['authorization=abc def\nnext', 'authorization=***\nnext'],
  ['{"Proxy-Authorization":"Digest a=\\"b\\"","x":1}', '{"Proxy-Authorization":"***","x":1}'],
  ['using Bearer eyJhbGci.eyJzdWIi', 'using Bearer ***'],
  ['//host/:_authToken=abc', '//host/:_authToken=***'],
  [`npm_${TOKEN_BODY} ghp_${TOKEN_BODY} github_pat_${TOKEN_BODY}_x`, '*** *** ***'],
  ['abcdef abc.def KEY-12', '*** abc.def ***'],
])('%j becomes %j', (given, expected) => {
  const { log } = piped({ redact: ['abcd', 'cdef', 'c.*f', /key-\d+/iy] })
  log.info('', given)
  expect(log.record[0].message).toBe(expected)
})

test.each([
  'http://host:8080/a@b',
  'git@host:org/repo',
  'npm_package_version',
  'authorization failed',
  'Bearer authentication is on',
  '{"url":"http://host:80","mail":"a@b"}',
])('%j is left alone', (text) => {
  const { log } = piped({ redact: true })
  log.info('', text)
  expect(log.record[0].message).toBe(text)
})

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

// Quadratic time on any of these would take many minutes, so finishing is the test.
test.each([
  '://a:',
  '://a:b',
  'a:',
  'authorization',
  'authorization: "',
  'authorization: ',
  'Bearer ',
  'npm_a ',
  '_auth ',
  'aaa',
])('a megabyte of %j passes', (unit) => {
  const { log } = piped({ redact: [`${'a'.repeat(60)}b`], level: 'silent' })
  log.info('', `${unit.repeat(1e6 / unit.length)}\n${url}`)
  expect(log.record[0].message.slice(-40)).not.toContain(SECRET)
})
