import { gaugekit, line, TIME } from '../support'

const shown = (input) => gaugekit(['log'], { input }).stdout.replace(`${TIME} info    text`, '').trimEnd()

test.each([
  [{ traceId: 'a1', fields: { own: 1 } }, ' own=1 traceId=a1'],
  [{ id: 1, fields: { id: 2 } }, ' id=2 id=1'],
  [
    { error: 'no route', task: 'build', run: 'nightly', prefix: 5, completed: true },
    ' prefix=5 error="no route" task=build run=nightly completed=true',
  ],
  [{ run: '123-abc9' }, ''],
  [
    { err: { message: 'no', stack: 'Error: no\n    at a.js:1' } },
    ' err={"message":"no"}\n  Error: no\n      at a.js:1',
  ],
  [{ stack: 'Error: \x1b[2Jno' }, '\n  Error: \\x1b[2Jno'],
  [{ error: { message: 'no', status: 500 } }, ' error.status=500\n  Error: no'],
  [{ constructor: 1, ['__proto__']: 2 }, ' constructor=1 __proto__=2'],
])('%j shows', (more, expected) => {
  expect(shown(line(more))).toBe(expected)
})

test.each([
  '9007199254740993',
  '-18446744073709551617',
  '0.10000000000000000555',
  '1.50',
  '1e400',
  '-0',
  '0.0000001',
])('%s keeps its digits', (digits) => {
  const input = line({ fields: { id: 7, in: [7], text: `"${digits}` }, foreign: 7 }).replace(
    /(?<=[:[])7(?=[,\]}])/g,
    digits,
  )
  expect(shown(input)).toBe(` id=${digits} in=[${digits}] text="\\"${digits}" foreign=${digits}`)
})
