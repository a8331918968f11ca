import { format } from 'node:util'
import { createRandom, seeds } from '@gaugekit/testing'
import { piped } from '../support'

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
