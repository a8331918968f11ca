import { existsSync } from 'node:fs'
import { runOnPty, saveProgram, scratchFolder } from '../helpers'

test('all that a program wrote arrives, even if it ended before the first read', async () => {
  const written = `${scratchFolder()}/written`
  const run = runOnPty(
    saveProgram((written) => {
      const { closeSync, writeFileSync, writeSync } = require('node:fs')
      writeSync(1, '█'.repeat(2000))
      for (const fd of [0, 1, 2]) closeSync(fd)
      writeFileSync(written, '')
    }, written),
  )
  for (const deadline = Date.now() + 5000; !existsSync(written) && Date.now() < deadline; );
  await run.exited
  expect(run.output()).toBe('█'.repeat(2000))
})

test('a program that crashes fails the wait for its screen at once, with the crash', async () => {
  await expect(runOnPty(['-e', 'undefinedFunction()']).untilShown('never')).rejects.toThrow(
    /ended before.*not defined/s,
  )
})
