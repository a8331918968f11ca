import { pipedReporter } from '../../support'

const SCOPES = ['db', 'db:pool', 'dbx', 'http', 'a.b', '']

test.each([
  ['db', ['db']],
  ['db*,-db:pool', ['db', 'dbx']],
  [' http  db:* ', ['db:pool', 'http']],
  ['*,-db*', ['http', 'a.b']],
  ['a.b,d.,(', ['a.b']],
  ['', []],
])('%j shows %j', (debugScopes, shown) => {
  const { reporter, lines } = pipedReporter({ level: 'error', debugScopes })
  reporter.configure({ debugScopes: undefined })
  for (const scope of SCOPES) reporter.scope(scope).debug('x')
  expect(lines()).toEqual(shown.map((scope) => `[debug] ${scope}: x`))
  expect(SCOPES.filter((scope) => reporter.scope(scope).isEnabled('debug'))).toEqual(shown)
})

test('silent stays silent', () => {
  const { reporter, lines } = pipedReporter({ level: 'silent', debugScopes: '*' })
  reporter.scope('db').debug('x')
  expect(lines()).toEqual([])
})

test('scopes nest, keep the fields of a child, and follow the name of a task', () => {
  const { reporter, lines } = pipedReporter({ debugScopes: 'db:*', progress: false })
  const pool = reporter.scope('db').child({ id: 1 }).scope('pool')
  pool.info('full')
  pool.start('Migrate').debug('waiting')
  expect(lines()).toEqual(['db:pool: full id=1', '[debug] Migrate: db:pool: waiting id=1'])
})
