import { createTerminal } from '@gaugekit/testing'
import { deferred, ignore, pipedReporter, reporterOnTerminal } from '../../support'

const fail = (message, options) => Promise.reject(new Error(message, options))

test('tells how each task ended, and each error once', async () => {
  const { reporter, after } = reporterOnTerminal()
  const test = (name) => name === 'b' && fail('2 failed', { cause: new Error('timeout') })
  const run = reporter.steps(
    [
      { name: 'Cache', run: (_, task) => task.skip('up to date') },
      { name: 'Scan', run: (_, task) => [...task.track([1, 2, 3])] },
      { name: 'Test', run: (_, task) => task.map(['a', 'b', 'c'], test, { stopOnError: false }) },
      { name: 'Publish', run: ignore },
    ],
    { name: 'Release' },
  )
  await run.catch(reporter.error)
  expect(await after()).toEqual([
    '✖ Release',
    '├ ↓ Cache  skipped: up to date',
    '├ ✔ Scan  3/3',
    '├ ✖ Test  1 of 3 failed',
    '│ └ ✖ b',
    '│     2 failed',
    '│     caused by: timeout',
    '└ ↓ Publish  skipped: not run',
  ])
})

test('a task that goes on past a failure is done, with a warning', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 24 })
  await reporter.task('Fetch', async (task) => {
    await task.track(fail('quiet')).catch(ignore)
    await task.task('Try 1', () => fail('reset')).catch(() => task.task('Try 2', ignore))
  })
  expect(await after()).toEqual(['▲ Fetch  1 failed', '├ ✖ Try 1', '│   reset', '└ ✔ Try 2'])
})

test('past 50 lines successes fold, and no failure is lost', async () => {
  const { reporter, after } = reporterOnTerminal()
  await reporter.task('Serve', async (task) => {
    for (let index = 0; index < 120; index++) await task.task(`good ${index}`, ignore)
    for (let index = 0; index < 60; index++) task.start('bad').fail(`error ${index}`)
  })
  const lines = await after()
  const count = (pattern) => lines.filter((line) => pattern.test(line)).length
  expect([count(/good/), count(/error \d+$/), lines.slice(-2)]).toEqual([
    50,
    60,
    ['│   error 59', expect.stringMatching(/^└ ▲ Serve {2}60 failed$/)],
  ])
})

test('in ASCII', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 25 }, { env: { LANG: 'C' } })
  await reporter.task('All', (task) => task.start('Open') && task.task('Bad', () => fail('no'))).catch(ignore)
  expect(await after()).toEqual(['x All', '|- ! Open  stopped', '`- x Bad', '     no'])
})

test('times have one style, and work that was skipped has none', async () => {
  const { reporter, terminal, after } = reporterOnTerminal({ columns: 20 })
  for (const took of [30, 75, 1100, 12_400, 59_960]) await reporter.task('Job', () => terminal.tick(took))
  await reporter.task('Job', (task) => task.skip())
  expect((await after()).map((line) => line.replace(/^. Job +/, ''))).toEqual([
    '✔ Job',
    '0.1s',
    '1.1s',
    '12.4s',
    '1m 00s',
    'skipped',
  ])
})

test('a long reason or error wraps at words inside the guides, but a URL and a line of output stay whole', async () => {
  const { reporter, terminal, after } = reporterOnTerminal()
  const url = 'https://example.com/a/very/long/address/indeed'
  const upload = (_, task) => {
    task.output.write('one line of output that is wider than the window\n')
    return fail(`The server has refused the upload, see ${url} and 日本語のとても長い説明がここに続きます`)
  }
  const steps = [
    { name: 'Sign', run: (_, task) => task.skip('there is no key in the keychain of this user') },
    { name: 'Upload', run: upload },
    { name: 'Tag', run: ignore },
  ]
  await reporter.steps(steps, { name: 'Release' }).catch(ignore)
  await terminal.resize(80)
  expect(await after()).toEqual([
    '✖ Release',
    '├ ↓ Sign  skipped: there is no key in',
    '│   the keychain of this user',
    '├ ✖ Upload',
    '│   The server has refused the upload,',
    '│   see',
    `│   ${url}`,
    '│   and',
    '│   日本語のとても長い説明がここに続き',
    '│   ます',
    '│   │ one line of output that is wider than the window',
    '└ ↓ Tag  skipped: not run',
  ])
})

test.each([
  [80, ["  exited with code 3: node -e 'process.exit(3)' src/first.js src/second.js"]],
  [50, ["  exited with code 3: node -e 'proc…src/second.js"]],
  [30, ['  exited with code 3:', "  node -e 'proc…src/second.js"]],
])('in %d columns, a failed command has its reason first, and is cut to fit', async (columns, expected) => {
  const { reporter, after } = reporterOnTerminal({ columns })
  const args = [
    '-e',
    'process.exit(3)',
    ...['first', 'second'].map((name) => `${process.cwd()}/src/${name}.js`),
  ]
  await reporter.task('Run', (task) => task.exec(process.execPath, args)).catch(ignore)
  expect((await after()).slice(1)).toEqual(expected)
})

test.each([16, 60])(
  'in %d columns the time is never broken, however nearly a path fills the line',
  async (columns) => {
    for (let length = columns - 12; length < columns + 4; length++) {
      const { reporter, after } = reporterOnTerminal({ columns })
      const task = reporter.start(`a/b/${'c'.repeat(length - 4)}`)
      await after(4000)
      task.finish()
      const timed = (await after()).filter((line) => line.endsWith(' 4.0s'))
      expect(timed.map((line) => line.length < columns)).toEqual([true])
    }
  },
)

describe('many failures', () => {
  const failAll = (on, count) =>
    on.map(
      Array.from({ length: count }, (_, index) => index + 1),
      () => fail('no'),
      { name: 'Lint', stopOnError: false },
    )
  const numbersIn = (lines) => lines.flatMap((line) => /✖ (\d+)$/.exec(line)?.[1] ?? []).map(Number)

  test.each([
    [125, false, /^└ ✖ Lint {2}125 of 125 failed$/],
    [125, true, /^✖ Lint {2}125 of 125 failed$/],
    [30, false, /^✖ Lint {2}30 of 30 failed$/],
  ])('print in order, with the total on the last line (%d, nested: %s)', async (count, isNested, last) => {
    const { reporter, after } = reporterOnTerminal()
    await (isNested ? reporter.task('All', (task) => failAll(task, count)) : failAll(reporter, count)).catch(
      ignore,
    )
    const lines = await after()
    expect(numbersIn(lines)).toEqual(Array.from({ length: count }, (_, index) => index + 1))
    expect([lines.filter((line) => line.includes('▸ Lint')).length, lines.at(-1)]).toEqual([
      Number(count > 50),
      expect.stringMatching(last),
    ])
  })
})

test.each([
  [false, ['▸ Create', '├ ✔ A', 'first?', '├ ✔ B', 'second?', '├ ✔ C', '└ ✔ Create']],
  [
    true,
    ['▸ Create', '├ ✔ A', 'first?', 'news', '▸ Create', '├ ✔ B', 'second?', 'news', '✔ Create', '└ ✔ C'],
  ],
])('between prompts, a heading prints again only after other lines (%s)', async (hasNews, expected) => {
  const { reporter, terminal, after } = reporterOnTerminal({}, { theme: { durations: false } })
  await reporter.task('Create', async (task) => {
    for (const [name, question] of [
      ['A', 'first?'],
      ['B', 'second?'],
    ]) {
      await task.task(name, ignore)
      reporter.suspend(() => terminal.stream.write(`${question}\n`))
      if (hasNews) reporter.info('news')
    }
    await task.task('C', ignore)
  })
  expect(await after()).toEqual(expected)
})

test('a map with keep prints every result, and as they come once there are many', async () => {
  const { reporter, after } = reporterOnTerminal({ rows: 10 })
  const gate = deferred()
  const names = Array.from({ length: 60 }, (_, index) => `file ${index}`)
  const ended = reporter.map(names, (name) => name === 'file 59' && gate.promise, { name: 'All', keep: true })
  await after()
  const listed = names.map((name) => `├ ✔ ${name}`)
  expect((await after()).slice(0, 60)).toEqual(['▸ All', ...listed.slice(0, 59)])
  gate.resolve()
  await ended
  expect(await after()).toEqual(['▸ All', ...listed, '└ ✔ All  60/60'])
})

test("a summary's further lines print inside the tree, and below a plain line", async () => {
  const build = (reporter) =>
    reporter.task('Build', async (task) => {
      await task.task('Bundle', (bundle) => {
        bundle.summary = '2 files\r\napp.js\x1b[2J 4 kB\nhunter\n2\n'
      })
      await task.task('Sign', ignore)
    })
  const options = { redact: ['hunter\n2'], theme: { durations: false } }
  const [live, plain] = [reporterOnTerminal({}, options), pipedReporter(options)]
  await Promise.all([build(live.reporter), build(plain.reporter)])
  expect(await live.after()).toEqual([
    '✔ Build',
    '├ ✔ Bundle  2 files',
    '│   app.js\\x1b[2J 4 kB',
    '│   ***',
    '└ ✔ Sign',
  ])
  expect(plain.lines().slice(2, 5)).toEqual(['✔ Build › Bundle  2 files', '  app.js\\x1b[2J 4 kB', '  ***'])
})

test('only the task in which a failure began is bold, and a map counts its failures once', async () => {
  const terminal = createTerminal()
  const { reporter } = pipedReporter(terminal.options)
  const test = (name) => name === 'ui' && fail('no')
  await reporter.map(['core', 'ui'], test, { name: 'Test', stopOnError: false }).catch(ignore)
  expect(await terminal.lines()).toEqual(['✖ Test  1 of 2 failed', '└ ✖ ui', '    no'])
  const bold = (await terminal.styledLines()).flat().filter(({ style }) => style.includes('bold'))
  expect(bold).toEqual([{ text: 'ui', style: 'fg1 bold' }])
})
