import { runOnPty, saveProgram } from '@gaugekit/testing'

function upload(ending) {
  const reporter = require('@gaugekit/log/reporter')
  if (ending === 'signal-exit') require('signal-exit').onExit(() => {})
  reporter.task('Upload', (task) => {
    task.start('Files', { total: 6 }).advance(2)
    setTimeout(() => (ending === 'exit' ? process.exit(3) : reporter.info('ready')), 200)
    return new Promise(() => setInterval(() => {}, 1000))
  })
}

describe.each([
  ['a terminal', {}, [/^■ Upload {2}stopped /, /^└ ■ Files {2}stopped at 2\/6 /]],
  ['CI', { CI: '1' }, [/^■ Upload › Files {2}stopped at 2\/6/, /^■ Upload {2}stopped/]],
])('on %s, running work is stopped', (_, env, ending) => {
  test.each([
    ['exit', { code: 3 }],
    ['a signal', { signal: 15 }],
    ['signal-exit', { signal: 15 }],
  ])('by %s', async (how, status) => {
    const run = runOnPty(saveProgram(upload, how), { env })
    if (how !== 'exit') await run.untilShown('ready').then(() => run.kill('SIGTERM'))
    expect(await run.exited).toMatchObject(status)
    expect((await run.lines()).slice(-2)).toEqual(ending.map((line) => expect.stringMatching(line)))
    expect(await run.cursorVisible()).toBe(true)
  })
})

test('in CI, Ctrl-C still ends a loop that never yields', async () => {
  const program = () => {
    const task = require('@gaugekit/log/reporter').start('Hash')
    setTimeout(() => {
      for (const end = Date.now() + 300; Date.now() < end; ) task.advance()
      task.info('busy')
      for (;;) task.advance()
    }, 100)
  }
  const run = runOnPty(saveProgram(program), { env: { CI: '1' } })
  await run.untilShown('busy')
  run.type('\x03')
  expect(await run.exited).toMatchObject({ signal: 2 })
})
