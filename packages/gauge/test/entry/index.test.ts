import { runOnPty, saveProgram } from '@gaugekit/testing'

test('importing starts, adds, patches and writes nothing', async () => {
  const run = runOnPty(
    saveProgram(() => {
      const state = () => [process.stdout.write, process.stderr.write, process.emit, ...process.eventNames()]
      const before = state()
      require('node:async_hooks')
        .createHook({ init: (_id, type) => process._rawDebug(`started ${type}`) })
        .enable()
      for (const name of [
        'color-support',
        'gauge',
        'gauge/v1',
        'log',
        'log/reporter',
        'log/trackers',
        'log/worker',
      ]) {
        require(`@gaugekit/${name}`)
      }
      require('node:assert').deepStrictEqual(state(), before)
    }),
  )
  expect(await run.exited).toMatchObject({ code: 0 })
  expect(run.output()).toBe('')
})
