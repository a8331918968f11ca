import { ignore, pipedReporter } from '../../support'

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
