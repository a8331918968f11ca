import { piped } from '../support'

test('a scope binds the prefix, also for levels added later', () => {
  const { log, lines } = piped()
  const db = log.scope('db')
  log.addLevel('query', 2000)
  const { info, query } = db
  info('%d rows', 3)
  query('select')
  expect(lines()).toEqual(['info db 3 rows', 'query db select'])
})
