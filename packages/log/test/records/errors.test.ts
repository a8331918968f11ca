import { piped } from '../support'

function errorWith(message, fields = {}) {
  return Object.assign(new Error(message), { stack: `Error: ${message}\n    at here`, ...fields })
}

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
