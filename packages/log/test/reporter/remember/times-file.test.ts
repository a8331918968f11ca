import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { runShell, saveProgram, scratchFolder } from '@gaugekit/testing'
import { pipedReporter } from '../../support'

const countIn = (path) => Object.keys(JSON.parse(readFileSync(path, 'utf8')).tasks).length

/** Runs two long tasks. Returns the warnings. */
function runWith(remember) {
  const { reporter, clock, lines } = pipedReporter({ remember, level: 'warn' })
  for (const name of ['Build', 'Test']) {
    const task = reporter.start(name)
    clock.block(5000)
    task.finish()
  }
  return lines()
}

/** A program that stores `count` long tasks, each under a name of its own. */
const writer = (remember, prefix, count) =>
  saveProgram(
    (path, start, length) => {
      let now = 0
      const clock = { now: () => now, after: () => () => {} }
      const reporter = require('@gaugekit/log/reporter').createReporter({
        remember: path,
        clock,
        level: 'warn',
      })
      for (let index = 0; index < length; index++) {
        const task = reporter.start(`${start} ${index}`)
        now += 2000
        task.finish()
        if (index === 0) console.log('writing')
      }
    },
    remember,
    prefix,
    count,
  )

test.each([
  ['empty', ''],
  [
    'of damaged entries',
    '{"format":"gaugekit-times","version":1,"tasks":{"a":null,"b":{"at":1,"ms":"x"},"c":{"at":1,"members":{}}}}',
  ],
])('a file that is %s starts afresh', (_, text) => {
  const path = `${scratchFolder()}/times.json`
  writeFileSync(path, text)
  expect([runWith(path), countIn(path)]).toEqual([[], 2])
})

test.each([
  ['{"name":"my-package"}', 'it holds something else'],
  ['notes', 'it holds something else'],
  ['null', 'it holds something else'],
  ['{"format":"gaugekit-times","version":2}', 'it is from a later version'],
])('%s gets one warning, and is left as it is', (text, reason) => {
  const folder = scratchFolder()
  writeFileSync(`${folder}/file`, text)
  expect(runWith(`${folder}/file`)).toEqual([
    `▲ Cannot remember times in ${folder}/file: ${reason}, and is left as it is`,
  ])
  expect([readFileSync(`${folder}/file`, 'utf8'), readdirSync(folder)]).toEqual([text, ['file']])
})

test('a folder in its place, or one that cannot be made, gets one warning', () => {
  const folder = `${scratchFolder()}/times.json`
  mkdirSync(folder)
  for (const path of [folder, '/proc/nope/times.json'])
    expect(runWith(path)).toEqual([expect.stringContaining(`Cannot remember times in ${path}`)])
})

test('a link stays a link', () => {
  const folder = scratchFolder()
  writeFileSync(`${folder}/real.json`, '')
  symlinkSync('real.json', `${folder}/times.json`)
  runWith(`${folder}/times.json`)
  expect([lstatSync(`${folder}/times.json`).isSymbolicLink(), countIn(`${folder}/real.json`)]).toEqual([
    true,
    2,
  ])
})

test('a write that fails halfway, as on a full disk, leaves the old file', async () => {
  const folder = scratchFolder()
  const shell = runShell(`ulimit -f 1; trap '' XFSZ; "$NODE" ${writer(`${folder}/times.json`, 'a', 100)}`, {
    columns: 200,
  })
  expect(await shell.exited).toMatchObject({ code: 0 })
  expect(await shell.lines()).toEqual(['writing', expect.stringMatching(/Cannot remember times.*EFBIG/)])
  expect([readdirSync(folder), countIn(`${folder}/times.json`) > 5]).toEqual([['times.json'], true])
})

test("processes that write at once keep each other's tasks", async () => {
  const path = `${scratchFolder()}/times.json`
  await Promise.all(
    ['a', 'b', 'c'].map((name) => once(spawn(process.execPath, [writer(path, name, 40)]), 'exit')),
  )
  expect(countIn(path)).toBe(120)
})

test('after SIGKILL in the middle of writing, the file is whole, and the next run takes over', async () => {
  const folder = scratchFolder()
  const path = `${folder}/times.json`
  const child = spawn(process.execPath, [writer(path, 'a', 1e6)])
  await once(child.stdout, 'data')
  child.kill('SIGKILL')
  await once(child, 'exit')
  const before = countIn(path)
  writeFileSync(`${path}.next`, '{"format":"gaug')
  utimesSync(`${path}.next`, 1, 1)
  expect([runWith(path), countIn(path), readdirSync(folder)]).toEqual([[], before + 2, ['times.json']])
})
