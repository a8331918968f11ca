import { pipedReporter, reporterOnTerminal } from '../../support'

const logAll = (reporter) => {
  for (const level of ['debug', 'info', 'success', 'warn', 'error']) reporter[level]('wrote %d files', 3)
}

test.each([
  ['C.UTF-8', ['[debug] ', '', '✔ ', '▲ ', '✖ ']],
  ['C', ['[debug] ', '', '[ok] ', '[warn] ', '[error] ']],
])('each level has its mark under LANG=%s', (LANG, marks) => {
  const { reporter, lines } = pipedReporter({ level: 'debug', env: { LANG } })
  logAll(reporter)
  expect(lines()).toEqual(marks.map((mark) => `${mark}wrote 3 files`))
})

test('colour is in the foreground only, and a pipe gets none, not even from a message', () => {
  const [forced, bare] = [{ FORCE_COLOR: '1' }, {}].map((env) => {
    const { reporter, pipe } = pipedReporter({ level: 'debug', env })
    logAll(reporter)
    reporter.info('\x1b[35mpink')
    return new Set(pipe.text().match(/(?<=\x1b\[)\d+/g))
  })
  expect([[...forced].sort(), [...bare]]).toEqual([['0', '2', '22', '31', '32', '33', '35', '39'], []])
})

test('fields follow as key=value, and a task is the prefix', () => {
  const { reporter, lines } = pipedReporter({ progress: false })
  const db = reporter.child({ db: 'main' })
  db.child({ shard: 2 }).warn({ db: 'spare', query: 'a b', ids: [1], no: undefined }, 'slow')
  db.start('Migrate').info('at %d', 7)
  reporter.info({ cause: new Error('gone') })
  expect(lines()).toEqual([
    '▲ slow db=spare shard=2 query="a b" ids=[1]',
    'Migrate: at 7 db=main',
    'cause=gone',
  ])
})

test('text stays text, and further lines stand under the first', async () => {
  const { reporter, after } = reporterOnTerminal()
  reporter.warn({ 'k\n': '\x1b[2J\x9b' }, 'one\x1b[2J\ntwo')
  expect(await after()).toEqual([String.raw`▲ one\x1b[2J "k\n"="\u001b[2J\x9b"`, '  two'])
})

test("a summary's own colour does not end the dimming around it", async () => {
  const { reporter, pipe } = pipedReporter({ env: { FORCE_COLOR: '1' } })
  await reporter.task('a', (task) => {
    task.summary = '\x1b[1mbold\x1b[22m rest'
  })
  expect(pipe.text()).toContain('\x1b[2m\x1b[1mbold\x1b[22m\x1b[2m rest\x1b[22m')
})
