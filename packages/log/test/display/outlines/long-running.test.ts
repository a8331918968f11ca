import { deferred, pipedReporter, reporterOnTerminal, turn } from '../../support'

function chatter({ reporter, clock }, seconds, lineOf = (second) => `case ${second}`) {
  const task = reporter.start('e2e')
  for (let second = 1; second <= seconds; second++)
    task.output.write(`${lineOf(second)}\n`) && clock.tick(1000)
}

test('a task that only prints says every 30 s where it is', () => {
  const piped = pipedReporter()
  chatter(piped, 3600)
  expect([piped.lines().length, piped.lines().slice(1, 5)]).toEqual([
    121,
    ['30s, last: case 30', '1m, last: case 60', '1m 30s, last: case 90', '2m, last: case 120'].map(
      (end) => `  e2e: running for ${end}`,
    ),
  ])
})

test.each([{ level: 'warn' }, { progress: false }])('but not with %j', (options) => {
  const piped = pipedReporter(options)
  chatter(piped, 100)
  expect(piped.lines()).toEqual([])
})

test('nor under live rows', async () => {
  const { reporter, after } = reporterOnTerminal()
  reporter.start('Wait')
  expect(await after(40_000)).toHaveLength(1)
})

test('its line has no secret, and commands neither the terminal nor a runner', () => {
  const piped = pipedReporter({ redact: ['hunter2'], env: { GITHUB_ACTIONS: 'true' } })
  chatter(piped, 30, () => 'key hunter2 \x1b[2J##[error]')
  expect(piped.lines().at(-1)).toBe('  e2e: running for 30s, last: key *** ##\\[error]')
})

test('in JSON it is a record of progress', () => {
  const piped = pipedReporter({ format: 'json' })
  piped.reporter.start('Wait')
  piped.clock.tick(30_000)
  expect(piped.records().at(-1)).toMatchObject({
    level: 'progress',
    prefix: 'Wait',
    message: 'Wait: running for 30s',
  })
})

test('a count that never moves is still heard of once a minute, and one that moves needs no more lines', () => {
  const [still, moving] = [pipedReporter(), pipedReporter()]
  still.reporter.start('Copy', { total: 1000 })
  still.clock.tick(60_000)
  const task = moving.reporter.start('Copy', { total: 1000 })
  for (let second = 0; second < 100; second++) task.advance() ?? moving.clock.tick(1000)
  expect([still.lines().at(-1), moving.pipe.text().includes('running for')]).toEqual([
    '  Copy: running for 50s',
    false,
  ])
})

test('a map names the member that hangs, and gives no rate', async () => {
  const { reporter, clock, lines } = pipedReporter()
  reporter.map(['quick', 'stuck'], (name) => name === 'quick' || deferred().promise, { name: 'Lint' })
  await turn()
  clock.tick(60_000)
  expect(lines().slice(-3)).toEqual([
    '  Lint: 50%, 1/2, running longest: stuck',
    '  stuck: running for 30s',
    '  stuck: running for 1m',
  ])
})

test('the line is about the innermost task, though its parent is a little older', () => {
  const { reporter, clock, lines } = pipedReporter()
  const release = reporter.start('Release')
  clock.tick(2000)
  release.start('e2e')
  clock.tick(28_000)
  expect(lines().at(-1)).toBe('  e2e: running for 28s')
})
