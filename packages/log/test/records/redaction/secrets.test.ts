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
  ['bearer abc123def and Bearer 12|abcdef', 'bearer *** and Bearer ***'],
  ['Bearer lowercase https://lowercasetoken@host', 'Bearer *** https://***@host'],
  ['got eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2ln-_x.', 'got ***.'],
  [`https://${SECRET}@host https://${SECRET}:x-oauth-basic@host`, 'https://***@host https://***:***@host'],
  ['postgres://me:pa/ss@w?rd@host/db@1', 'postgres://me:***@host/db@1'],
  ['postgres://me:pa/ss@host/db', 'postgres://me:***@host/db'],
  ['\x1b[32mBearer \x1b[1mabc123def\x1b[0m!', '\x1b[32mBearer \x1b[1m***\x1b[0m!'],
  ['ab\x1b[31mcd\x1b[K!', '***\x1b[31m\x1b[K!'],
  ['\x1b]8;;https://host?token=x1\x07link\x1b]8;;\x07', '\x1b]8;;https://host?token=***\x07link\x1b]8;;\x07'],
  [`?q=${new URLSearchParams({ '': 'a b~!' })}`, '?q==***'],
  ['abcdef abc.def KEY-12', '*** abc.def ***'],
])('%j becomes %j', (given, expected) => {
  const { log } = piped({ redact: ['abcd', 'cdef', 'c.*f', 'a b~!', /key-\d+/iy] })
  log.info('', given)
  expect(log.record[0].message).toBe(expected)
})

test.each([
  'http://host:8080/a@b',
  'http://localhost:3000?email=a@b.com',
  'http://[::1]:80/@scope/name',
  'https://robert.lee@host ssh://git@host:org/repo@v1',
  'a bearer of news, with Bearer Tokens',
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
  'token:[',
  'token:\\\\',
  '\\',
  'token="',
  'token, ',
  'eyJaaaaa',
  '://a:/',
  'https://aaaaaaa1a@',
  '\x1b[1mtoken=a ',
  "'... 1 more character",
  '<Buffer 61 ',
])('a megabyte of %j passes', (unit) => {
  const { log } = piped({ redact: [`${'a'.repeat(60)}b`], level: 'silent' })
  log.info('', `token=a${unit.repeat(1e6 / unit.length)}\n${url}`)
  expect(log.record[0].message.slice(-40)).not.toContain(SECRET)
})
