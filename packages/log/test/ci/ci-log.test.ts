import { eventually, ignore, pipedReporter, reporterOnTerminal } from '../support'

async function logUnder(env, script) {
  const { reporter, lines } = pipedReporter({ env: { LANG: 'C.UTF-8', ...env } })
  await reporter.task('Job', (task) => task.exec('sh', { input: script })).catch(ignore)
  return lines().slice(1)
}

test('GitLab folds a success, and shows a failure', async () => {
  const [start, ...rest] = await logUnder(
    { GITLAB_CI: 'true' },
    'printf "\\033[0Ksection_start:1:own\\r\\033[0KOwn\\n::fine\\n"',
  )
  const [, name] = /^\x1b\[0Ksection_start:\d{10}:(\w+)\[collapsed=true\]\r\x1b\[0KJob: sh$/.exec(start)
  expect(rest).toEqual([
    'Own',
    '::fine',
    expect.stringMatching(`^\x1b\\[0Ksection_end:\\d{10}:${name}\r\x1b\\[0K$`),
    '✔ Job (0ms)',
  ])
  expect((await logUnder({ GITLAB_CI: 'true' }, 'echo why; exit 1')).slice(2)).toEqual(['why'])
})

test("Azure Pipelines does too, with a child's own fold as a heading", async () => {
  const env = { TF_BUILD: 'True' }
  expect(await logUnder(env, 'echo "##[group]Own"; echo fine; echo "##[endgroup]"')).toEqual([
    '##[group]Job: sh',
    'Own',
    'fine',
    '##[endgroup]',
    '✔ Job (0ms)',
  ])
  expect((await logUnder(env, 'echo why; exit 1')).slice(2)).toEqual([
    'why',
    expect.stringMatching(/^##vso\[task.logissue type=error\]Job: .*code 1/),
  ])
})

describe('a command that passes on its retry', () => {
  const flaky = (task) => task.exec('sh', { input: task.attempt < 3 ? 'seq 60; exit 1' : 'true' })
  const run = (reporter) => reporter.task('Test', flaky, { retry: { times: 2, delay: 0 } })
  const RETRY = '▲ Test: attempt 1/3 failed: exited with code 1: sh, retrying'
  const from = (first) => Array.from({ length: 61 - first }, (_, index) => `${first + index}`)

  test("has the end of the failed attempt's output in a fold", async () => {
    const { reporter, lines } = pipedReporter({
      clock: undefined,
      env: { LANG: 'C.UTF-8', GITHUB_ACTIONS: 'true' },
    })
    await run(reporter)
    expect(lines().slice(1, 55)).toEqual([
      RETRY,
      '::group::Test: attempt 1',
      '... 10 earlier lines',
      ...from(11),
      '::endgroup::',
    ])
    expect(lines().join()).not.toContain('::error::')
  })

  test('prints none of it at the level error', async () => {
    const { reporter, lines } = pipedReporter({ clock: undefined, level: 'error' })
    await run(reporter)
    expect(lines()).toEqual([])
  })

  test('has its last lines on a terminal, once if they repeat', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 80 })
    const running = run(reporter)
    await eventually(async () => (await after(100)).join().includes('✔ Test'))
    await running
    expect((await after()).slice(0, -1)).toEqual([
      RETRY,
      '  │ ... 55 earlier lines',
      ...from(56).map((line) => `  │ ${line}`),
    ])
  })
})

test('on a terminal, a clean-up that failed is not forgotten with its attempt', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 24 })
  const fail = (message) => () => Promise.reject(message)
  const deploy = (task) =>
    task.attempt > 1 ||
    task.steps([{ run: fail('no') }, { name: 'Roll back', when: 'failure', run: fail('stuck') }])
  reporter.task('Deploy', deploy, { retry: 1 })
  await after(0)
  expect((await after(500)).slice(0, 3)).toEqual([
    '✖ Roll back',
    '  stuck',
    expect.stringMatching(/^✔ Deploy/),
  ])
})

test.each([0, 1])("on GitLab, a child's own sections fold (exit code %d)", async (code) => {
  const marker = (text) => `\x1b[0Ksection_${text}\r\x1b[0K`
  const sections = [`${marker('start:1:a[collapsed=true]')}First`, 'inside', marker('end:2:a')]
  const printed = `${sections.join('\n')}${marker('start:3:b')}Second\n${marker('end:4:b')}\n${marker('end:5:c')}\n`
  const lines = await logUnder({ GITLAB_CI: 'true' }, `printf '%s' '${printed}'; exit ${code}`)
  expect(lines.filter((line) => !/gaugekit_|Job|exited/.test(line))).toEqual([
    ...sections,
    `${marker('start:3:b')}Second`,
    marker('end:4:b'),
  ])
})
