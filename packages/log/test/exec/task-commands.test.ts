import { readFileSync } from 'node:fs'
import { PassThrough } from 'node:stream'
import { createTerminal, runOnPty, runPiped, saveProgram, scratchFolder } from '@gaugekit/testing'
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
const END = ['✖ All  1 of 2 failed (0ms)']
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

describe('print', () => {
  const sh = (task, line, options) => task.exec(line, { shell: true, print: true, ...options })

  test.each(['info', 'debug'])('at %s prints each line once, behind names that line up', async (level) => {
    const { reporter, lines } = pipedReporter({ level, redact: ['hunter2'], progress: false })
    const scripts = { api: "printf 'up hunter2\\n\\033[2Jclear\\n'", bundler: 'echo broken; exit 1' }
    const run = (name, task) => sh(task, scripts[name])
    const { errors } = await reporter
      .map(Object.keys(scripts), run, { stopOnError: false })
      .catch((error) => error)
    expect(
      lines()
        .filter((line) => line.includes('│'))
        .sort(),
    ).toEqual(['api     │ clear', 'api     │ up ***', 'bundler │ broken'])
    expect(errors[0].output).toBe('broken')
  })

  test('keeps colours, gives each name its own, and shows an open line under the row', async () => {
    const terminal = createTerminal()
    const { reporter } = pipedReporter(terminal.options)
    const [web, api] = [reporter.start('web'), reporter.start('api')]
    await sh(web, "printf '\\033[31mred\\n'")
    await sh(api, 'echo one')
    sh(web, "printf 'two\\nSure? '; exec sleep 60")
    await eventually(async () => terminal.tick(50) ?? (await terminal.lines()).join().includes('│ Sure?'))
    const styled = await terminal.styledLines()
    web.stop()
    expect(styled.slice(0, 3).map((runs) => runs.map(({ style }) => style))).toEqual([
      ['fg6', 'fg1'],
      ['fg5', ''],
      ['fg6', ''],
    ])
    expect(styled.flat().filter(({ text }) => text.includes('two'))).toHaveLength(1)
  })

  test('at a quiet level prints the output with its failure alone', async () => {
    const { reporter, lines } = pipedReporter({ level: 'warn' })
    await reporter.task('Job', (task) => sh(task, 'echo why; exit 1')).catch(() => {})
    expect(lines().filter((line) => line.includes('│'))).toEqual(['  │ why'])
  })
})

test.each([false, true])("a command's own signal ends it alone (aborted already: %s)", async (isEarly) => {
  const controller = new AbortController()
  const { reporter, lines } = pipedReporter()
  if (isEarly) controller.abort('enough')
  await reporter.task('Job', async (task) => {
    const running = task.exec('echo up; exec sleep 60', {
      shell: true,
      signal: controller.signal,
      onLine: () => controller.abort('enough'),
    })
    await expect(running).rejects.toMatchObject({ name: 'AbortError', cause: 'enough' })
    await task.exec('true')
  })
  expect(lines()).toEqual(['▸ Job', '✔ Job (0ms)'])
})

test("when the program's own SIGINT handler aborts a map, its members are named, with their last lines", async () => {
  const program = () => {
    const controller = new AbortController()
    process.once('SIGINT', () => controller.abort())
    const lint = (name, task) => task.exec(`echo at ${name}; exec sleep 60`, { shell: true })
    require('@gaugekit/log/reporter')
      .map(['a', 'b'], lint, { name: 'Lint', signal: controller.signal })
      .catch(() => {})
  }
  const run = runOnPty(saveProgram(program))
  await run.untilShown(/at a.*at b/s)
  run.type('\x03')
  await run.exited
  expect((await run.lines()).join('\n')).toMatch(/■ Lint .*\n├ ■ a .*\n.*│ at a\n└ ■ b .*\n.*│ at b$/)
})
