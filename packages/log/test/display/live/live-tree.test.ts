import { attach } from '@gaugekit/log/worker'
import { runOnPty, saveProgram } from '@gaugekit/testing'
import { onTerminal, piped, turn } from '../../support'

test.each([
  ['a terminal', {}, []],
  ['CI', { CI: '1' }, ['unfinished: 0%, 0/4', expect.stringMatching(/^unfinished: 25%/)]],
  ['GAUGEKIT_PROGRESS=off', { GAUGEKIT_PROGRESS: 'off' }, []],
])('a tree that is left unfinished on %s', async (name, env, lines) => {
  const program = () => {
    require('@gaugekit/log').createLogger({ progress: 'tree' }).newItem('unfinished', 4).completeWork(1)
    setTimeout(() => {}, 150)
  }
  const run = runOnPty(saveProgram(program), { env })
  await run.exited
  expect([await run.lines(), await run.cursorVisible()]).toEqual([lines, true])
  expect(run.output().includes('\x1b')).toBe(name === 'a terminal')
})

test.each(['tree', 'line'])('the %s follows a worker that sends no message', async (progress) => {
  const { log, nextFrame } = onTerminal({}, { progress })
  const worker = attach(log.newItem('hash', 2).share())
  await nextFrame()
  worker.completeWork(1)
  expect((await nextFrame())[0]).toMatch(/50%|\(#{9}⠂/)
  worker.completeWork(1)
  await nextFrame()
  await turn()
  expect((await nextFrame()).join()).toMatch(/^$|\(#{18}\)/)
})

test.each(['tree', 'line'])('in a pipe, the %s is plain lines, also from a blocking loop', (progress) => {
  const { log, clock, lines } = piped({ progress })
  for (const _ of log.track(Array(12).fill(0), { name: 'hash' })) clock.block(1000)
  for (const _ of log.track([0], { name: 'next' })) clock.block(1000)
  expect(lines()).toEqual([
    'hash: 0%, 0/12',
    'hash: 41%, 5/12, 1.0/s, 7s left',
    'hash: 83%, 10/12, 1.0/s, 2s left',
    'hash: 100%, done in 12s',
    'next: 0%',
    'next: 100%, done in 1s',
  ])
})

test('a thousand quick jobs do not flood a pipe', () => {
  const { log, lines } = piped({ progress: 'tree' })
  for (let job = 0; job < 1000; job++) log.newItem(`job ${job}`, 1).finish()
  expect(lines()).toHaveLength(22)
})
