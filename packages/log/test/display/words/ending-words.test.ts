import { ignore, pipedReporter, reporterOnTerminal } from '../../support'

const JOBS = {
  ok: ignore,
  skip: (task) => task.skip('no credentials'),
  old: (task) => task.skip('up to date'),
  fail: (task) => task.fail(new Error('refused')),
  warn: (task) => task.warn('slow'),
  stop: (task) => task.stop(),
  throw: () => Promise.reject(new Error('refused')),
}
const job = (name, task) => JOBS[name](task)
const headline = (lines) =>
  lines()
    .findLast((line) => /^\S Publish /.test(line))
    .replace(/ \(.*\)$/, '')

describe.each([
  ['a named map', (reporter, names) => reporter.map(names, job, { name: 'Publish', stopOnError: false })],
  [
    'an unnamed map in a task',
    (reporter, names) => reporter.task('Publish', (task) => task.map(names, job, { stopOnError: false })),
  ],
])('%s', (_, publish) => {
  test.each([
    ['ok ok ok', '✔ Publish  3/3'],
    ['ok skip skip', '✔ Publish  1 done, 2 skipped: no credentials'],
    ['skip old', '✔ Publish  1 skipped: no credentials, 1 up to date'],
    ['ok fail ok', '▲ Publish  2 done, 1 failed'],
    ['ok warn warn', '▲ Publish  3/3, 2 warnings'],
    ['ok stop', '✔ Publish  1 done, 1 stopped'],
    ['ok skip throw', '✖ Publish  1 of 3 failed, 1 skipped: no credentials'],
  ])('counts %s', async (names, expected) => {
    const { reporter, lines } = pipedReporter()
    await publish(reporter, names.split(' ')).catch(ignore)
    expect(headline(lines)).toBe(expected)
  })
})

const settleBoth = (reporter) =>
  reporter.task('Release', (release) =>
    release.task('Publish', (task) =>
      Promise.allSettled([task.task('a', JOBS.throw), task.task('b', JOBS.warn)]),
    ),
  )

test('no tick stands above a failure or a warning', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 50 })
  await settleBoth(reporter)
  expect((await after()).map((line) => line.replace(/ +[\d.]+m?s$/, ''))).toEqual([
    '▲ b: slow',
    '▲ Release  1 failed, 1 warning',
    '└ ▲ Publish  1 failed, 1 warning',
    '  ├ ✖ a',
    '  │   refused',
    '  └ ▲ b  1 warning',
  ])
})

test('in JSON such a task is done, and has the counts', async () => {
  const { reporter, records } = pipedReporter({ format: 'json' })
  await settleBoth(reporter)
  expect(records().findLast(({ prefix }) => prefix === 'Publish').task).toMatchObject({
    state: 'done',
    counts: { done: 1, failed: 1, skipped: 0, stopped: 0 },
    warnings: 1,
  })
})

test('a secret in a unit is hidden before the unit is cut', async () => {
  const { reporter, after } = reporterOnTerminal(
    { columns: 99 },
    { redact: ['correct-horse-battery-staple'] },
  )
  const task = reporter.start('Copy', { total: 4, unit: 'of correct-horse-battery-staple' })
  expect((await after(100))[0]).toContain('0/4 of ***')
  task.finish()
  expect((await after())[0]).toContain('0/4 of ***')
})

test.each([
  ['finish', '✔ Publish  12 files, ***'],
  ['fail', '✖ Publish  12 files, ***'],
  ['stop', '■ Publish  12 files, ***, stopped at 1/2'],
])('a summary follows the name after %s, as text with no secret', (how, expected) => {
  const { reporter, lines } = pipedReporter({ redact: ['hunter2'] })
  const task = reporter.start('Publish', { total: 2 })
  Object.assign(task, { summary: '12 files, hunter2', done: 1 })[how]()
  expect(headline(lines)).toBe(expected)
})

test.each([
  [
    'named',
    (reporter, run) => reporter.map([1, 2, 3, 4, 5, 6, 7], run, { name: 'Download', concurrency: 1 }),
  ],
  [
    'unnamed',
    (reporter, run) =>
      reporter.task('Download', (task) => task.map([1, 2, 3, 4, 5, 6, 7], run, { concurrency: 1 })),
  ],
])('a %s map of downloads that fails leads with its failures', async (_, start) => {
  const { reporter, lines } = pipedReporter()
  const download = (number, task) => {
    if (number === 3) throw new Error('404')
    Object.assign(task, { total: 1e6, unit: 'bytes' }).advance(1e6)
  }
  await start(reporter, download).catch(() => {})
  expect(lines().at(-1)).toBe('✖ Download  1 of 7 failed, 2.0 MB (0ms)')
})

test('warnings and logged errors are each counted by their name', async () => {
  const { reporter, lines } = pipedReporter()
  await reporter.task('Job', (task) => ['warn', 'warn', 'warn', 'error'].map((level) => task[level]('x')))
  expect(lines().at(-1)).toBe('▲ Job  3 warnings, 1 error (0ms)')
})
