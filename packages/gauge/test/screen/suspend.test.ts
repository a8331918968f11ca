import Gauge from '@gaugekit/gauge'
import { runOnPty } from '@gaugekit/testing'
import { BAR, LABEL_ONLY, setUp, withBar } from '../support'

test('suspend nests, gives the result, and ends after an error', async () => {
  const { terminal, newGauge, nextFrame } = setUp()
  newGauge({ template: LABEL_ONLY }).show('bar')
  const result = await Gauge.suspend(async () => {
    expect(Gauge.suspend(() => 'inner')).toBe('inner')
    newGauge({ template: LABEL_ONLY }).show('late')
    expect(await nextFrame()).toEqual([])
    expect(await terminal.cursorVisible()).toBe(true)
    return 'outer'
  })
  expect(result).toBe('outer')
  expect(() => Gauge.suspend(() => JSON.parse('{'))).toThrow(/JSON/)
  await expect(Gauge.suspend(() => Promise.reject(new Error('no')))).rejects.toThrow('no')
  expect(await nextFrame()).toEqual(['bar', 'late'])
})

test('a child process can ask a question while the bars are suspended', async () => {
  const run = runOnPty(
    withBar((gauge) => {
      const ask = ['-c', 'printf "passphrase: "; read answer; echo "got $answer"']
      setTimeout(() => {
        gauge.constructor.suspend(() =>
          require('node:child_process').spawnSync('sh', ask, { stdio: 'inherit' }),
        )
        setInterval(() => {}, 1000)
      }, 100)
    }),
  )
  await run.untilShown('passphrase:')
  expect([await run.lines(), await run.cursorVisible()]).toEqual([['start', 'passphrase:'], true])
  run.type('open\r')
  await run.untilShown(/got open\n\n.*work/)
  expect(await run.lines()).toEqual(['start', 'passphrase: open', 'got open', '', BAR])
})
