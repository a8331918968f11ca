import { redacted } from '../../support'

const X = 'S3cr3t/Value+'
const KEYS =
  'password DB_PASSWORD PGPASSWORD dbPassword passwd clientSecret SECRET_KEY_BASE access_token accessToken TOKEN x-api-key apiKey API_KEY Cookie set-cookie Authorization _auth _authToken _password npm_config__auth auth AWS_SECRET_ACCESS_KEY'

describe.each(KEYS.split(' '))('the value of %s', (key) => {
  class WithJson {
    #value = X
    toJSON = () => ({ [key]: this.#value })
  }
  class WithString {
    #value = X
    toString() {
      return `${key}=${this.#value}`
    }
  }
  const json = JSON.stringify({ [key]: X, user: 'bob' })

  test('is hidden in every form, and what follows it is not', () => {
    const calls = [
      [{ [key]: X, user: 'bob' }],
      [{ [key]: [X, { deep: `} ${X}` }], user: 'bob' }],
      [{ [key]: `it's "${X}"\n${`${X} `.repeat(20)}\n${X}`, user: 'bob' }],
      [{ [key]: Buffer.from(X), user: 'bob' }],
      [
        Object.assign(Object.create(null), {
          [key]: Object.assign(Object.create(null), { a: X }),
          user: 'bob',
        }),
      ],
      [
        new Map([
          [key, X],
          ['user', 'bob'],
        ]),
      ],
      [new Headers({ [key]: X, user: 'bob' })],
      [new URLSearchParams({ [key]: X, user: 'bob' })],
      ['%j bob', new WithJson()],
      ['%s\nbob', new WithString()],
      [json],
      [{ body: json }],
      ['%j', { body: json }],
      [JSON.stringify({ [key]: X, user: 'bob' }, null, 2)],
      [`${key}=${X}\nUSER=bob`],
      [`export ${key}="a ${X}" bob`],
      [`${key}: ${X}\r\nUser: bob`],
      [{ head: `${key}: ${X}\r\nUser: bob` }],
      [`run --${key}=${X} bob`],
      [`run --${key} ${X} bob`],
      [['run', `--${key}`, X, 'bob']],
      [`https://host/?a=1&${key}=${X}&user=bob`],
      [`\x1b[1m${key}\x1b[22m: \x1b[32m${X}\x1b[39m\nbob`],
    ]
    const wrong = calls
      .map((call) => redacted(call))
      .filter((text) => /S3cr3t|53 33 63/.test(text) || !/\*\*\*/.test(text) || !text.includes('bob'))
    expect(wrong).toEqual([])
  })
})

test.each([
  ['{"password":1234,"user":"bob"}', '{"password":***,"user":"bob"}'],
  ['Server=db;Password=a&b c;User=bob', 'Server=db;Password=*** c;User=bob'],
  ['Cookie: a=1; b="2"\nnext', 'Cookie: ***\nnext'],
  ['https://x-access-token:abc@host/repo', 'https://x-access-token:***@host/repo'],
  ["{ password: ', x' }", "{ password: '***' }"],
  ['the password: swordfish was used', 'the password: *** was used'],
  ['(token: abc), done', '(token: ***), done'],
  ["[ 'Host', 'h', 'X-Api-Key', 'abc' ]", "[ 'Host', 'h', 'X-Api-Key', '***' ]"],
  ["{ name: 'password', value: 'abc' }", "{ name: 'password', value: '***' }"],
])('%j becomes %j', (given, expected) => {
  expect(redacted([given])).toBe(expected)
})

test.each([
  [{ needs_authorization: false, user: 'bob' }],
  [{ tokens: 512, token_count: 3, cookies: 2, password: null, secret: '', author: 'bob', tokenizer: 'bpe' }],
  [{ prompt: 'Enter password: ', user: 'bob' }],
  [['password', 'email']],
  ['%j', { needs_authorization: false, prompt: 'password:', user: 'bob' }],
  ['invalid password'],
  ['invalid password: too short'],
  ["Unexpected token '<', token: } and a token, which if token == 1"],
  ['--token --verbose always-auth=true'],
])('%j is left alone', (...call) => {
  expect(redacted(call)).toBe(redacted(call, false))
})
