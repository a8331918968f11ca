import { runShell, saveProgram } from '@gaugekit/testing'
import { BIN } from '../support'

function app(cleanUpTime) {
  const reporter = require('@gaugekit/log/reporter').createReporter({
    format: 'json',
    stream: process.stdout,
  })
  const { setTimeout: sleep } = require('node:timers/promises')
  process.on('SIGINT', () => reporter.task('Tidy', () => sleep(cleanUpTime)).then(() => process.exit()))
  setInterval(() => reporter.info('working'), 100)
}

async function interrupted(cleanUpTime) {
  const run = runShell(
    `trap : INT; $NODE ${saveProgram(app, cleanUpTime)} | { trap : INT; $NODE ${BIN} log; echo "exit $?"; }`,
  )
  await run.untilShown('working')
  run.type('\x03')
  return run
}

test("after Ctrl-C, a pipe is read to its end, however long its writer's clean-up takes", async () => {
  const run = await interrupted(2500)
  await run.untilShown(/exit \d+/)
  expect((await run.lines()).slice(-2)).toEqual([expect.stringMatching(/success Tidy: done/), 'exit 130'])
})

test('a second Ctrl-C ends the reader', async () => {
  const run = await interrupted(30_000)
  await run.untilShown(/Tidy: started(.*\n.*working){5}/)
  run.type('\x03')
  await run.untilShown('exit 130')
  expect((await run.lines()).join()).not.toContain('Tidy: done')
})
