import { readFileSync } from 'node:fs'
import { scratchFolder } from '@gaugekit/testing'
import { deferred, ignore, pipedReporter } from '../support'

const GITHUB = { LANG: 'C.UTF-8', GITHUB_ACTIONS: 'true' }
const shell = true
const script = (text) => ['eval "$S"', { shell, env: { S: text } }]

/** The commands that GitHub's runner would obey, and what it would be left with. */
function obeyed(lines) {
  const commands = []
  let token
  let depth = 0
  for (const line of lines) {
    const [, name, data] = /^\s*::([\w-]+)[^:]*::(.*)/.exec(line) ?? /##\[(\w+)\](.*)/.exec(line) ?? []
    if (token !== undefined) token = name === token ? undefined : token
    else if (name === 'stop-commands') token = data
    else if (name === 'group' || name === 'endgroup') depth += name === 'group' ? 1 : -1
    else if (name && !data.startsWith('Job')) commands.push(`${name} ${data}`)
    expect([0, 1]).toContain(depth)
  }
  expect([token, depth]).toEqual([undefined, 0])
  return commands
}

const ENDINGS = {
  succeeds: (task, text) => task.exec(...script(text)),
  'is kept': (task, text) => task.exec('sh', ['-c', 'eval "$S"'], { env: { S: text }, keep: true }),
  fails: (task, text) => task.exec(...script(`${text}; exit 1`)),
  'is caught': (task, text) => task.exec(...script(`${text}; exit 1`)).catch(ignore),
}

describe.each(Object.entries(ENDINGS))('when a command %s', (_, run) => {
  test.each(['debug', 'info', 'error'])('at %s, each of its commands is obeyed once', async (level) => {
    const file = `${scratchFolder()}/debug.log`
    const { reporter, lines } = pipedReporter({ level, env: GITHUB, redact: ['hunter2'], file })
    const text = `echo ::add-mask::hunter2; echo ::warning::early; echo ::stop-commands::t0k; seq 12000
      echo ::error::guarded; echo ::t0k::; echo ::group::Inner; echo ::notice::late
      echo ::stop-commands::open; echo '##[error]guarded too'`
    await reporter.task('Job', (task) => run(task, text)).catch(ignore)
    expect(obeyed(lines())).toEqual(['add-mask hunter2', 'warning early', 'notice late'])
    expect(readFileSync(file, 'utf8')).not.toMatch(/add-mask|hunter2/)
  })
})

test.each([
  [GITHUB, '::add-mask::a secret'],
  [{ TF_BUILD: 'True' }, '##vso[task.setsecret]a secret'],
])('under %j, a mask goes out while its command runs, even when silent', async (env, mask) => {
  const { reporter, lines } = pipedReporter({ level: 'silent', env })
  const seen = deferred()
  const task = reporter.start('Job')
  const running = task.exec(`printf '5%%\\r%s\\r\\n' '${mask}'; exec sleep 60`, {
    shell,
    onLine: seen.resolve,
  })
  await seen.promise
  expect(lines()).toEqual([mask])
  task.stop()
  await running.catch(ignore)
})

test.each([
  ['is stale', () => '1:/no/such/folder', 1],
  ['names a folder', () => `1:${scratchFolder()}`, 0],
])('where GAUGEKIT_CHANNEL %s, a failure has so many annotations', async (_, channel, count) => {
  const { reporter, lines } = pipedReporter({ env: { ...GITHUB, GAUGEKIT_CHANNEL: channel() } })
  await reporter.task('Job', (task) => task.exec('false')).catch(ignore)
  expect(lines().filter((line) => line.startsWith('::error::'))).toHaveLength(count)
})
