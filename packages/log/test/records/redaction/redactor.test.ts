import { readFileSync } from 'node:fs'
import { parse } from 'node:url'
import { inspect } from 'node:util'
import { createRandom, runPiped, saveProgram, scratchFolder, seeds } from '@gaugekit/testing'
import { onTerminal, piped, redacted } from '../../support'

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
  ['a printed Buffer', ['p', Buffer.from(url)]],
  ["a URL object's user", ['p', new URL(`https://${SECRET}@host`)]],
  ['a colour inside an object', ['p', { line: `\x1b[1mBearer\x1b[0m ${SECRET}` }]],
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
  log.on('log', (record) => events.push(inspect({ ...record }, everything) + JSON.stringify(record)))
  log.error(...call)
  clock.tick(100)
  for (const seen of [
    terminal.text(),
    readFileSync(file, 'utf8'),
    events[0],
    inspect({ ...log.record[0] }, everything),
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

test('a call with no secret prints the same with and without redaction, and runs no more getters', () => {
  const words = [
    'invalid password',
    'a token',
    'http://host:80/a@b?c=d',
    "it's",
    '"',
    '\n',
    '\x1b[1m',
    '%s',
    'key',
    ': ',
    '=',
    '\\',
  ]
  for (const seed of seeds(400)) {
    const [on, off] = [true, false].map((redact) => {
      const { pick, list, integer } = createRandom(seed)
      let reads = 0
      class Base {
        #name = 'private'
        toString() {
          return this.#name
        }
      }
      const text = () => list(0, 4, () => pick(words)).join(' and ')
      const make = (depth) =>
        pick([
          text,
          () => integer(0, 9),
          () =>
            pick([null, 10n, Symbol('s'), new Date(0), Buffer.from('abc'), new URL('http://host/'), Base]),
          () => new (class extends Base {})(),
          () =>
            Object.defineProperty({ tokens: 5, auth: false }, 'lazy', {
              get: () => ++reads,
              enumerable: true,
            }),
          () => ({ toJSON: () => ++reads }),
          () => Object.assign(new Error(text()), { stack: '', data: depth && make(depth - 1) }),
          () => depth && list(0, 3, () => make(depth - 1)),
          () => depth && new Map([[`${text()}.`, make(depth - 1)]]),
          () => depth && { author: make(depth - 1), keys: make(depth - 1) },
        ])()
      return [redacted([pick(['', '%s', '%j', '%o', '%O %d']), make(4), make(4)], redact), reads]
    })
    expect([seed, on]).toEqual([seed, off])
  }
})

// Walking these as trees would take hours, so finishing is the test.
test('models that all refer to each other are no trouble, in the message or in the record', () => {
  const models = Array.from({ length: 40 }, (_, id) => ({ id, password: SECRET }))
  for (const model of models) Object.assign(model, { related: models, toJSON: () => ({ ...model }) })
  const { log, pipe } = piped({ redact: true })
  log.info('row', models[0], { models: models.map(({ toJSON, ...plain }) => plain) })
  expect(pipe.text() + inspect(log.record[0].messageRaw)).not.toContain(SECRET)
})

test('a hostile object never throws from the call, or from its record', () => {
  const fail = () => JSON.parse('{')
  const proxy = new Proxy({}, new Proxy({}, { get: () => fail }))
  const odd = [
    Object.create(proxy),
    Object.assign(() => {}, { [inspect.custom]: fail }),
    new AggregateError([], '', { cause: proxy }),
  ]
  const { log, lines } = piped({ redact: true, format: 'json' })
  for (const value of odd) log.info(value, value)
  expect([lines().length, log.record.map(({ messageRaw }) => messageRaw.length)]).toEqual([3, [1, 1, 1]])
})

test.each(['axios', 'got'])('a real %s error prints short, and holds no credential anywhere', (client) => {
  const program = async (name, secret) => {
    const server = require('node:http').createServer((_, response) =>
      response.writeHead(401, { 'set-cookie': `id=${secret}` }).end('no'),
    )
    await require('node:events').once(server.listen(0, '127.0.0.1'), 'listening')
    const url = `http://me:${secret}@127.0.0.1:${server.address().port}/?access_token=${secret}`
    const headers = { cookie: `id=${secret}`, 'x-api-key': secret }
    // Jest would turn a plain import() into a require.
    const { default: request } = await Function('path', 'return import(path)')(require.resolve(name))
    const body = { password: secret }
    const sent =
      name === 'got'
        ? request.post(url, { headers, json: body })
        : request.post(url, body, { headers, proxy: false })
    const error = await sent.catch((thrown) => thrown)
    server.close().closeAllConnections()
    const log = require('@gaugekit/log').createLogger({ redact: true })
    log.error('', error)
    log.configure({ stream: process.stdout })
    log.error('', '%o %j', { error }, error)
    log.configure({ format: 'json' })
    log.error('', error)
    console.log(require('node:util').inspect(log.record[0].messageRaw, { depth: 12, showHidden: true }))
    require('@gaugekit/log/reporter')
      .createReporter({ redact: true, stream: process.stdout })
      .error({ error, response: error.response }, error)
  }
  const { stdout, stderr, status } = runPiped(saveProgram(program, client, SECRET))
  expect([status, stderr.includes('401'), stderr.split('\n').length < 40]).toEqual([0, true, true])
  const leak = new RegExp(`.{0,80}(${SECRET}|${Buffer.from(`me:${SECRET}`).toString('base64')})`, 'g')
  expect((stdout + stderr).match(leak)).toBeNull()
})

test('messageRaw holds the arguments as they were at the call', () => {
  class Price {
    cents = 1
    toJSON() {
      return this.cents
    }
  }
  const { log } = piped({ redact: true })
  const given = {
    state: 'old',
    token: 'a',
    list: [1],
    at: new Date(0),
    url: new URL('http://old/'),
    price: new Price(),
  }
  log.info('job', given)
  given.list.push(2)
  given.at.setTime(1000)
  given.url.host = 'new'
  Object.assign(given, { state: 'new' }).price.cents = 2
  expect(JSON.parse(JSON.stringify(log.record[0].messageRaw))).toEqual([
    { state: 'old', token: '***', list: [1], at: '1970-01-01T00:00:00.000Z', url: 'http://old/', price: 1 },
  ])
})
