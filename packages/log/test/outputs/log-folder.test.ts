import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { runPiped, saveProgram, scratchFolder } from '@gaugekit/testing'
import { pipedReporter } from '../support'

const oldName = (day) => `gaugekit-2020-01-${day}T00-00-00-000Z-7.log`

test('keeps the newest files, and removes only its own kind', () => {
  const logFolder = scratchFolder()
  const foreign = ['gaugekit-notes.log', `${oldName(10)}.gz`]
  for (const name of [...foreign, ...[11, 12, 13].map(oldName)]) writeFileSync(`${logFolder}/${name}`, '')
  mkdirSync(`${logFolder}/${oldName(10)}`)
  const { reporter } = pipedReporter({ logFolder, maxLogFiles: 3 })
  reporter.configure({ logFolder })
  const own = expect.stringMatching(new RegExp(`Z-${process.pid}\\.log$`))
  expect(readdirSync(logFolder).sort()).toEqual([
    oldName(10),
    foreign[1],
    oldName(12),
    oldName(13),
    own,
    foreign[0],
  ])
})

test.each([{ logFolder: '' }, { maxLogFiles: 0 }, { logFolder: 'logs', file: 'a.log' }])(
  '%j is refused',
  (options) => {
    expect(() => pipedReporter(options)).toThrow(/^Invalid (logFolder|maxLogFiles)/)
  },
)

test.each([
  ['success', '() => {}', false],
  ['an error', '(task) => { task.defer("Tidy", () => {}); throw new Error("no") }', true],
  ['task.fail', '(task) => task.fail(new Error("no"))', true],
  ['an uncaught error', '() => new Promise(() => setTimeout(() => { throw new Error("no") }))', true],
  ['a callback that never settles', '() => new Promise(() => {})', true],
  [
    'Ctrl-C',
    '({ signal }) => process.kill(process.pid, 2) && require("timers/promises").setTimeout(9e4, 0, { signal })',
    false,
  ],
])('the last line names the file only for a failure: %s', (_, body, isNamed) => {
  const logFolder = `${scratchFolder()}/logs/app`
  const run = `(logFolder) => require('@gaugekit/log/reporter').createReporter({ logFolder }).run('Job', ${body})`
  const lines = runPiped(saveProgram(run, logFolder)).stderr.trimEnd().split('\n')
  const line = `The log of this run is in ${logFolder}/${readdirSync(logFolder)[0]}`
  expect(lines.indexOf(line)).toBe(isNamed ? lines.length - 1 : -1)
})
