import { piped } from '../../support'

const SECRET = 'S3cr3tValue'
const TOKEN_BODY = SECRET.repeat(4).slice(0, 36)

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

const url = `https://me:${SECRET}@host/`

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
