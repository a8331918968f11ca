import { runOnPty } from '@gaugekit/testing'
import { expectClean, idle, SIGHUP, SIGINT, SIGTERM, withBar } from '../support'

describe('every ending leaves a clean screen and its own exit status', () => {
  test.each([
    ['SIGINT', SIGINT],
    ['SIGTERM', SIGTERM],
    ['SIGHUP', SIGHUP],
  ])('%s', async (name, signal) => {
    const run = runOnPty(withBar(idle))
    await run.untilCursorHides()
    run.kill(name)
    await expectClean(run, ['start'], { signal })
  })

  test.each([
    ['the end of the work', () => setTimeout(() => {}, 100), 0],
    ['process.exit', () => setTimeout(() => process.exit(3), 100), 3],
    [
      'a bar shown from an exit handler',
      (gauge) => process.on('exit', () => gauge.hide() ?? gauge.show('late')),
      0,
    ],
  ])('%s', async (_, program, code) => {
    await expectClean(runOnPty(withBar(program)), ['start'], { code })
  })

  test.each([
    ['a throw', () => setTimeout(() => require('node:assert').fail('boom'), 100)],
    ['a rejection', () => setTimeout(() => Promise.reject(new Error('boom')), 100)],
  ])('%s', async (_, program) => {
    const run = runOnPty(withBar(program))
    expect(await run.exited).toMatchObject({ code: 1 })
    const text = (await run.lines()).join('\n')
    expect([text.includes(': boom'), text.includes('....]'), await run.cursorVisible()]).toEqual([
      true,
      false,
      true,
    ])
  })
})
