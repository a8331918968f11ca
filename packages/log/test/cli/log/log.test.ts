import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createReporter } from '@gaugekit/log/reporter'
import { runOnPty } from '@gaugekit/testing'
import { BIN, gaugekit, line, releasedLog, saved, TIME } from '../support'

const withoutTimes = (lines) => lines.map((each) => each.replace(/^\d{4}\S+Z /, ''))

test("0.4.0's file is read whole", () => {
  const lines = withoutTimes(gaugekit(['log', releasedLog('5ace27d')]).lines)
  expect(lines.slice(-8)).toEqual([
    'info    Publish: started app=shop',
    'error   Publish: failed: Error: refused (0ms) app=shop',
    "    code: 'E401'",
    '  Caused by: Error: no token',
    'info    Delete the tag: started app=shop',
    'output  Delete the tag | deleted app=shop',
    'success Delete the tag: done (33ms) app=shop',
    'error   Release: failed (55ms) app=shop',
  ])
  expect(gaugekit(['timeline', releasedLog('5ace27d')]).stdout).toMatch(
    /^✖ Release.*✖ Publish.*Delete the tag/s,
  )
})

test("0.3.0's file is read whole", () => {
  const lines = withoutTimes(gaugekit(['log', releasedLog('59ab1d6')]).lines)
  expect([lines.length, lines[2], lines.slice(8, 10)]).toEqual([
    16,
    'output  Find | two files app=shop',
    ['error   ui: failed: Error: cannot bundle (1ms) app=shop', 'info    app: skipped: not run app=shop'],
  ])
  expect(gaugekit(['timeline', releasedLog('59ab1d6')]).stdout).toMatch(/^✖ Release.*✖ ui.*Tidy up/s)
})

test("0.2.0's file is read whole", () => {
  const lines = withoutTimes(gaugekit(['log', releasedLog('a58ff2e')]).lines)
  expect([lines.length, lines.slice(2, 5), lines.slice(10, 12)]).toEqual([
    17,
    [
      'warn    Connect: attempt 1/2 failed: refused, retrying in 1s app=shop',
      'warn    Connect: slow app=shop port=443',
      'success Connect: done: 1 warning, 2 attempts (23ms) app=shop',
    ],
    [
      'error   ui: failed: cannot bundle (3ms) app=shop',
      'info    app: skipped: needs ui, which failed app=shop',
    ],
  ])
  expect(gaugekit(['timeline', releasedLog('a58ff2e')]).stdout).toMatch(/^✖ Release.*✖ ui.*Revert/s)
})

test("the first release's file is read whole", () => {
  expect(withoutTimes(gaugekit(['log', releasedLog('eafa44f')]).lines)).toEqual([
    'verbose shop config: read shop.json',
    'info    shop db: 3 rows in café 東京',
    'http    shop fetch: GET 200 /items',
    'warn    shop two',
    '  lines',
    'error   shop db: Error: cannot connect',
    '      at open (db.js:10:5)',
    "    code: 'EDB'",
    '  Caused by: Error: refused',
    '      at connect (net.js:4:2)',
  ])
})

test("the second release's file is read whole", () => {
  const file = releasedLog('7b54d44')
  const { lines } = gaugekit(['log', file])
  const times = (text) => text.match(/\d{4}-[^Z]*Z/g)
  expect(times(lines.join('\n'))).toEqual(times(readFileSync(file, 'utf8')))
  expect(withoutTimes([...lines.slice(1, 5), ...lines.slice(-6, -2)])).toEqual([
    'info    Test: started app=shop',
    'output  Test | 12 passed app=shop',
    'info    Test: checked app=shop files=3',
    'success Test: done (0.6s) app=shop',
    'error   ui: failed: Error: cannot bundle (0.3s) app=shop',
    '      at bundle (build.js:7:3)',
    '  Caused by: Error: no entry',
    '      at find (entry.js:2:9)',
  ])
})

test('each error of an aggregate shows once, with its cause', () => {
  const file = saved('')
  const members = [new Error('first', { cause: 'deeper' }), new Error('second')]
  createReporter({ file, stream: null }).error('sync:', new AggregateError(members, 'both'))
  const lines = gaugekit(['log', file]).lines.filter((each) => !/^ +at /.test(each))
  expect(withoutTimes(lines).map((each) => each.trim())).toEqual([
    'error   sync: AggregateError: both',
    '[1 of 2] Error: first',
    'Caused by: deeper',
    '[2 of 2] Error: second',
  ])
})

test('an error that the message does not tell of follows it', () => {
  const input = line({ error: { name: 'Error', message: 'outer', cause: { message: 'inner' } } })
  expect(gaugekit(['log'], { input }).lines).toEqual([
    `${TIME} info    text`,
    '  Error: outer',
    '  Caused by: Error: inner',
  ])
})

test.each([
  ['WARN', 'warn error'],
  ['info', 'info own success http warn error'],
  ['debug', 'verbose output debug info own success http warn error'],
])('--level %s', (level, shown) => {
  const levels = 'silly verbose output debug info own success http warn error'.split(' ')
  const { lines } = gaugekit(['log', '--level', level], {
    input: levels.map((level) => line({ level })).join(''),
  })
  expect(lines.map((each) => each.split(' ')[1]).join(' ')).toBe(shown)
})

test('other lines pass through', () => {
  const others = ['plain', '{"level":30}', '[1]', 'null', '{"time":"torn', 'no newline']
  expect(gaugekit(['log'], { input: others.join('\n') })).toMatchObject({ lines: others, stderr: '' })
})

// Older versions of Node cannot write it as JSON again, and its line then passes through.
test('a field that is nested very deep shows whole', () => {
  const deep = `${'['.repeat(50_000)}${']'.repeat(50_000)}`
  const input = line({ fields: { a: 0 } }).replace('0}', `${deep}}`)
  expect(gaugekit(['log'], { input })).toMatchObject({ lines: [expect.stringContaining(deep)], stderr: '' })
})

test('nothing in a file moves the cursor, or leaves a colour on', async () => {
  const evil = '\x1b[2J\x1b[H\r\x9b1A\x1b]0;t\x07\x1b[31m'
  const task = { id: 1, name: evil, state: 'done', ms: 1 }
  const record = { time: evil, level: evil, prefix: evil, heading: evil, message: evil, task }
  const file = saved(
    `first\n${line({ ...record, fields: { [evil]: evil }, error: { stack: evil, code: evil } })}${evil}\nlast\n`,
  )
  const run = runOnPty([BIN, 'log', file], { columns: 500 })
  await run.exited
  const lines = await run.lines()
  expect([lines[0], lines.at(-1)]).toEqual(['first', 'last'])
  expect(run.output().replace(/\x1b\[\d+m|\r\n/g, '')).toMatch(/^[ -~]+$/)
  expect(run.output()).toContain('\x1b[31m\x1b[0m\r\nlast')
})

test('a CI runner obeys nothing in it', () => {
  const env = { GITHUB_ACTIONS: 'true' }
  expect(gaugekit(['log'], { input: '::error::x\n', env }).lines).toEqual(['\\::error::x'])
})

test('it ends quietly when the reader leaves, and needs no more memory for more lines', () => {
  const log = `"${process.execPath}" --max-old-space-size=24 "${BIN}" log`
  const pipeline = `(yes '${line({ message: 'x'.repeat(900) }).trim()}' || true) | ${log} | head -n 100000 | wc -l`
  const run = spawnSync('bash', ['-o', 'pipefail', '-c', pipeline], { encoding: 'utf8' })
  expect(run).toMatchObject({ status: 0, stdout: '100000\n', stderr: '' })
})

test("an error's properties, and both errors of a SuppressedError, show", () => {
  const errorOf = (name, message, more) => ({ name, message, stack: `${name}: ${message}`, ...more })
  const errors = [errorOf('Error', 'body', { properties: { status: 404 } }), errorOf('Error', 'dispose')]
  const file = saved(line({ message: 'failed', error: errorOf('SuppressedError', 'two', { errors }) }))
  expect(withoutTimes(gaugekit(['log', file]).lines)).toEqual([
    'info    failed',
    '  SuppressedError: two',
    '    [1 of 2] Error: body',
    '      status: 404',
    '    [2 of 2] Error: dispose',
  ])
})

test.each([
  ['Asia/Kolkata', '2026-01-02T08:34:00.000+05:30'],
  ['America/St_Johns', '2026-01-01T23:34:00.000-03:30'],
])('--local-time in %s', (TZ, time) => {
  const file = saved(line({}) + line({ time: 'noon' }))
  expect(gaugekit(['log', '--local-time', file], { env: { TZ } }).lines).toEqual([
    `${time} info    text`,
    'noon info    text',
  ])
})
