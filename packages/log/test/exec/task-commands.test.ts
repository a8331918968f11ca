import { readFileSync } from 'node:fs'
import { PassThrough } from 'node:stream'
import { runPiped, saveProgram, scratchFolder } from '@gaugekit/testing'
import { eventually, ignore, pipedReporter, reporterOnTerminal } from '../support'

const SCRIPTS = { good: 'echo fine; echo ::warning::old', 'bad 5%': 'echo broken; exit 2' }
const runAll = (reporter) =>
  reporter
    .map(
      Object.keys(SCRIPTS),
      (name, task) => task.exec('sh', ['-c', 'eval "$S"'], { env: { S: SCRIPTS[name] } }),
      {
        name: 'All',
        concurrency: 1,
        stopOnError: false,
      },
    )
    .catch(ignore)
const COMMAND = `sh -c 'eval "$S"'`
const FAILURE = ['✖ All › bad 5% (0ms)', `  exited with code 2: ${COMMAND}`]
const END = ['✖ All  1/2 (0ms)', '  1 of 2 failed']
const ANNOTATION = `::error::All › bad 5%25: exited with code 2: ${COMMAND}`
const GITHUB = { GITHUB_ACTIONS: 'true' }

test.each([
  ['info', {}, ['▸ All', ...FAILURE, '  │ broken', ...END]],
  ['error', {}, [...FAILURE, '  │ broken', ...END]],
  ['silent', GITHUB, []],
  [
    'info',
    GITHUB,
    [
      '▸ All',
      `::group::All › good: ${COMMAND}`,
      'fine',
      '::warning::old',
      '::endgroup::',
      ...FAILURE,
      'broken',
      ANNOTATION,
      ...END,
    ],
  ],
  ['warn', GITHUB, ['::warning::old', ...FAILURE, 'broken', ANNOTATION, ...END]],
])('at %s under %j', async (level, env, expected) => {
  const { reporter, lines } = pipedReporter({ level, env: { LANG: 'C.UTF-8', ...env } })
  await runAll(reporter)
  expect(lines()).toEqual(expected)
})

test.each([
  [{}, 'good │ ::warning::old'],
  [GITHUB, '::warning::old'],
])('at debug under %j, output streams behind its name, and only once', async (env, command) => {
  const { reporter, lines } = pipedReporter({ level: 'debug', env: { LANG: 'C.UTF-8', ...env } })
  await runAll(reporter)
  expect(lines().filter((line) => /fine|old$|broken/.test(line))).toEqual([
    'good │ fine',
    command,
    'bad 5% │ broken',
  ])
})

test('on a terminal the output stands under its failure, and the file gets every line', async () => {
  const file = `${scratchFolder()}/debug.log`
  const { reporter, after } = reporterOnTerminal({ columns: 50 }, { file })
  await runAll(reporter)
  expect((await after()).slice(-2)).toEqual([`    exited with code 2: ${COMMAND}`, '    │ broken'])
  const records = readFileSync(file, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(
    records.filter(({ level }) => level === 'output').map(({ prefix, message }) => `${prefix}: ${message}`),
  ).toEqual(['good: fine', 'good: ::warning::old', 'bad 5%: broken'])
})

describe("the reporter's own exec", () => {
  const FAILS = ['echo why; exit 1', { shell: true }]

  test.each([{}, { GITHUB_ACTIONS: 'true' }])(
    'under %j leaves no line, unless it is asked to keep its output',
    async (env) => {
      const { reporter, lines } = pipedReporter({ env })
      const { exec } = reporter
      expect(await exec('echo', ['main'], { capture: true })).toBe('main')
      await exec('echo', ['noise'])
      await expect(exec(...FAILS)).rejects.toBeInstanceOf(reporter.ExecError)
      await exec('echo', ['kept'], { keep: true })
      expect(lines()).toEqual([expect.stringMatching(/kept$/)])
    },
  )

  test('has no row', async () => {
    const { reporter, after } = reporterOnTerminal()
    let screen
    await reporter.exec('echo', ['a line'], {
      onLine() {
        screen = after(1000)
      },
    })
    expect(await screen).toEqual([])
  })

  test.each([
    [
      'a task fails by it',
      (reporter) => reporter.task('Job', () => reporter.exec(...FAILS)).catch(reporter.error),
    ],
    ['it is logged', (reporter) => reporter.exec(...FAILS).catch(reporter.error)],
  ])('prints its output once when %s', async (_, program) => {
    const { reporter, lines } = pipedReporter()
    await program(reporter)
    expect(lines().slice(-2)).toEqual([expect.stringContaining('exited with code 1'), '  │ why'])
  })

  test('under run is ended by a signal and waited for, and can then clean up', () => {
    const program = () => {
      const reporter = require('@gaugekit/log/reporter')
      const line = "trap 'sleep 0.2; echo saved; exit' TERM; echo ready; while :; do sleep 0.05; done"
      const onLine = (text) => (text === 'ready' ? process.kill(process.pid) : console.log(text))
      reporter.run(() =>
        reporter
          .exec(line, { shell: true, onLine })
          .finally(() => reporter.exec('sleep 2.2; echo tidy', { shell: true, onLine })),
      )
    }
    expect(runPiped(saveProgram(program))).toMatchObject({
      signal: 'SIGTERM',
      stdout: expect.stringMatching(/saved\ntidy\n$/),
    })
  })
})

test('in plain lines, a failed command says how it ended first, and is shortened to one line', async () => {
  const { reporter, lines } = pipedReporter()
  const paths = Array.from(
    { length: 8 },
    (_, index) => `packages/some-long-name/src/components/file-${index}.tsx`,
  )
  await reporter.task('Lint', (task) => task.exec('false', paths)).catch(ignore)
  expect(lines().slice(2)).toEqual([
    expect.stringMatching(/^ {2}exited with code 1: false packages.{20,50}….{20,50}file-7\.tsx$/),
  ])
})

test('of two commands in one task, the one that wrote last has the last row', async () => {
  const { reporter, after } = reporterOnTerminal()
  const task = reporter.start('Both')
  const [input, heard] = [new PassThrough(), []]
  const onLine = (line) => heard.push(line)
  const commands = [
    task.exec('cat', { input, onLine }),
    task.exec('sh', ['-c', 'echo early; sleep 60'], { onLine }),
  ]
  await eventually(() => heard.includes('early'))
  input.write('late\n')
  await eventually(() => heard.includes('late'))
  expect((await after(100)).slice(1).map((row) => row.split(' ').at(-1))).toEqual(['early', 'late'])
  task.stop()
  await Promise.allSettled(commands)
})
