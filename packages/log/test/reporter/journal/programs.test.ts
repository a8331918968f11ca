import { readFileSync } from 'node:fs'
import { scratchFolder } from '@gaugekit/testing'
import { ignore, pipedReporter, reporterOnTerminal } from '../../support'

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
const FAILURE = ['✖ All › bad 5% (0ms)', `  ${COMMAND} exited with code 2`]
const END = ['✖ All  1/2 (0ms)', '  1 of 2 failed']
const ANNOTATION = `::error::All › bad 5%25: ${COMMAND} exited with code 2`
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
