import { readdirSync } from 'node:fs'
import { runOnPty, scratchFolder } from '@gaugekit/testing'

function runExample(name, args = [], options = {}) {
  const TMPDIR = scratchFolder()
  const run = runOnPty([`${__dirname}/../${name}.js`, ...args], {
    ...options,
    env: { TMPDIR, ...options.env },
  })
  const ending = async () => {
    const { code } = await run.exited
    expect([await run.cursorVisible(), readdirSync(TMPDIR)]).toEqual([true, []])
    return [code, (await run.lines()).map((line) => line.replace(/ +\(?[\d.]+m?s\)?$/, ''))]
  }
  return { ...run, ending }
}

test('the scaffolder asks in the middle of a task, and skips a step', async () => {
  const run = runExample('scaffold')
  await run.untilShown('Name:')
  expect([await run.lines(), await run.cursorVisible()]).toEqual([['Name:'], true])
  run.type('blog\r')
  expect(await run.ending()).toEqual([
    0,
    [
      'Name: blog',
      '✔ Created blog',
      '├ ✔ Make the folder',
      '├ ✔ Write files  2/2',
      '└ ↓ Set up git  skipped: no --git',
    ],
  ])
})

test('the scaffolder takes the name as an argument, and runs git with --git', async () => {
  const run = runExample('scaffold', ['blog', '--git'], { env: { PATH: process.env.PATH } })
  expect(await run.ending()).toEqual([
    0,
    ['✔ Created blog', '├ ✔ Make the folder', '├ ✔ Write files  2/2', '└ ✔ Set up git'],
  ])
})

test('the downloader shows overall bytes, and retries once', async () => {
  const run = runExample('download')
  await run.untilShown(/Download .*% +[\d.]+ MB\/8.0 MB/)
  expect(await run.ending()).toEqual([
    0,
    [expect.stringMatching(/^⚠ fonts.zip: .*, retrying$/), '✔ Download  8.0 MB'],
  ])
})

test("the script runner shows a child's own tree, and goes on past a failure", async () => {
  const run = runExample('run-scripts', [], { columns: 200, rows: 40 })
  await run.untilShown(/assets .*%\n(.*\n)*.*alpine\.iso .*MB/)
  const [code, lines] = await run.ending()
  expect([code, lines.slice(0, 3), lines.at(-1)]).toEqual([
    1,
    ['✖ Run scripts  11/12', '│ 1 of 12 failed', '└ ✖ lint'],
    expect.stringContaining('│ lint-4.js: Unexpected token'),
  ])
})
