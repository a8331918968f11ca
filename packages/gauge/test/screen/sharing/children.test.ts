import { runOnPty, saveProgram } from '@gaugekit/testing'
import { BAR, withBar } from '../../support'

const child = () =>
  saveProgram(async () => {
    for (let round = 0; round < 3; round++) {
      await require('node:timers/promises').setTimeout(150)
      console.log('a\nb')
    }
  })
const LINES = [...'ababab']

test.each([
  ['spawn', (_, path) => require('node:child_process').spawn(process.execPath, [path], { stdio: 'inherit' })],
  ['fork', (_, path) => require('node:child_process').fork(path)],
  [
    'a stream as stdio',
    (_, path) =>
      require('node:child_process').spawn(process.execPath, [path], { stdio: [null, process.stderr] }),
  ],
])('the bars step aside for %s, until the child exits', async (_, start) => {
  const run = runOnPty(
    withBar(`(...args) => { setInterval(() => {}, 1000); setTimeout(${start}, 100, ...args) }`, child()),
  )
  await run.untilShown(/(a\s+b\s+){3}.*work/)
  expect(await run.lines()).toEqual(['start', ...LINES, '', BAR])
})

test('they also wait for a child that started before them', async () => {
  const program = (path) => {
    require('node:child_process').fork(path)
    ;new (require('@gaugekit/gauge'))({ theme: 'ASCII' }).show('work', 0.5)
    setInterval(() => {}, 1000)
  }
  const run = runOnPty(saveProgram(program, child()))
  await run.untilShown(/(a\s+b\s+){3}.*work/)
  expect(await run.lines()).toEqual([...LINES, '', BAR])
})

test('they stay for a child that is piped, or that does not start', async () => {
  const run = runOnPty(
    withBar((gauge) => {
      const { spawn } = require('node:child_process')
      spawn('sleep', ['30'])
      // Ctrl-C also ends the child. With an empty event loop, Node could exit before it has handled the signal.
      setInterval(() => {}, 1000)
      spawn('no-such-program', { stdio: 'inherit' }).on('error', () => gauge.print('missing'))
    }),
  )
  await run.untilShown(/missing\n\n.*work/)
  run.type('\x03')
  expect(await run.exited).toMatchObject({ signal: 2 })
})
