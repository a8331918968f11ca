import { piped, pipedReporter } from '../support'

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

test.each(['info', 'debug'])('at %s, both errors of a using block show, once each', async (level) => {
  const { reporter, pipe } = pipedReporter({ level })
  const both = {
    name: 'SuppressedError',
    error: new Error('cannot unlock'),
    suppressed: new Error('disk full'),
  }
  await reporter
    .task('Job', () => Promise.reject(Object.assign(new Error('suppressed'), both)))
    .catch(() => {})
  expect(pipe.text().match(/disk full|cannot unlock/g)).toEqual(['disk full', 'cannot unlock'])
})
