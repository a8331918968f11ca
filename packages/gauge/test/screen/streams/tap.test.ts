import { runOnPty } from '@gaugekit/testing'
import { BAR, expectClean, LABEL_ONLY, setUp, withBar } from '../../support'

test('other writes land above the bar, and behave as before', async () => {
  const { terminal, newGauge } = setUp()
  const { stream } = terminal
  const { write } = stream
  const gauge = newGauge()
  gauge.show('fetch', 0.5)
  stream.write(Buffer.from('buffer\n'))
  stream.write('6865780a', 'hex')
  await new Promise((resolve) => expect(stream.write('callback\n', resolve)).toBe(true))
  expect(() => stream.write(42)).toThrow(/chunk/)
  gauge.print('printed')
  expect(await terminal.lines()).toEqual([
    'buffer',
    'hex',
    'callback',
    'printed',
    '[#########.........] - fetch',
  ])
  gauge.hide()
  expect(stream.write).toBe(write)
  expect(Object.hasOwn(stream, 'write')).toBe(false)
})

test('intercept: false leaves the stream alone, and print still works', async () => {
  const { terminal, newGauge } = setUp()
  const gauge = newGauge({ intercept: false, template: LABEL_ONLY })
  gauge.show('bar')
  gauge.print('line')
  expect(Object.hasOwn(terminal.stream, 'write')).toBe(false)
  expect(await terminal.lines()).toEqual(['line', 'bar'])
})

test('a write that someone wraps later sees the lines, and outlives the bar', async () => {
  const { terminal, newGauge, nextFrame } = setUp()
  const gauge = newGauge({ template: LABEL_ONLY })
  gauge.show('bar')
  const spy = jest.spyOn(terminal.stream, 'write')
  gauge.print('seen')
  expect(await nextFrame()).toEqual(['seen', 'bar'])
  gauge.hide()
  terminal.stream.write('after\n')
  expect(spy.mock.calls).toEqual([['seen\n'], ['after\n']])
  expect(await terminal.lines()).toEqual(['seen', 'after'])
})

test('console lines land above the bar, and all is put back after it', async () => {
  const run = runOnPty(
    withBar(async (gauge) => {
      console.log('out')
      console.error('err')
      process.stdout.write(Buffer.from('bytes\n'))
      await require('node:events').once(process.stdin, 'data')
      process.stdin.destroy()
      gauge.hide()
      await require('node:timers/promises').setTimeout(20)
      const patched = [process.stdout, process.stderr].some((stream) => Object.hasOwn(stream, 'write'))
      console.log(patched, process.listenerCount('SIGINT'), process.listenerCount('exit'))
    }),
  )
  await run.untilShown(/bytes\n\n.*work/)
  expect(await run.lines()).toEqual(['start', 'out', 'err', 'bytes', '', BAR])
  run.type('x\x04')
  await expectClean(run, ['start', 'out', 'err', 'bytes', 'false 0 0'], { code: 0 })
})
