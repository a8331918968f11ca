import { runOnPty, saveProgram } from '@gaugekit/testing'

function holdThenEnd(face, hold, ending) {
  const log = require(`@gaugekit/${face}`)
  const last = () => {
    log.info(...(face === 'log' ? [''] : ['info']), 'last words')
    setTimeout(() => (ending === 'exit' ? process.exit(1) : process.kill(process.pid, ending)), 50)
    return new Promise((resolve) => setTimeout(resolve, 30_000))
  }
  if (hold === 'pause') log.pause() ?? last()
  else log.suspend(last)
}

describe.each([
  ['log', 'suspend'],
  ['log', 'pause'],
  ['log/reporter', 'suspend'],
])('lines that %s holds by %s', (face, hold) => {
  test.each([
    ['exit', { code: 1 }],
    ['SIGINT', { signal: 2 }],
    ['SIGTERM', { signal: 15 }],
  ])('are printed at %s', async (ending, status) => {
    const run = runOnPty(saveProgram(holdThenEnd, face, hold, ending))
    expect([await run.exited, await run.lines()]).toMatchObject([status, ['info last words']])
  })
})
