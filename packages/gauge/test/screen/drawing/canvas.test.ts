import { runOnPty, saveProgram } from '@gaugekit/testing'
import { BAR, expectClean, idle, LABEL_ONLY, setUp, showAll, withBar } from '../../support'

test('nothing changed, nothing written; one row changed, one row written', async () => {
  const { terminal, clock, newGauge } = setUp()
  const gauges = showAll(newGauge, 20)
  clock.tick(100)
  terminal.writes.length = 0
  gauges[3].show('task 3', 0.5)
  clock.tick(10_000)
  expect(terminal.writes).toEqual([])
  gauges[11].show('task eleven')
  clock.tick(100)
  expect(terminal.writes.map((text) => text.match(/task \w+/g))).toEqual([['task eleven']])
  expect((await terminal.lines())[11]).toBe('[#########.........] - task eleven')
})

// The emulator is xterm.js, which is what this names.
const VS_CODE = { TERM_PROGRAM: 'vscode' }

test.each([
  [{}, ['a']],
  [VS_CODE, ['a', 'b', 'c']],
])('a resize under %j leaves one of each bar, and the output above', async (env, letters) => {
  const { terminal, newGauge, nextFrame } = setUp({ columns: 60 })
  const screen = (width) => ['earlier', ...letters.map((letter) => letter.repeat(width))]
  terminal.stream.write('earlier\n')
  for (const letter of letters) newGauge({ template: LABEL_ONLY, env }).show(letter.repeat(50))
  await terminal.resize(21)
  expect(await nextFrame()).toEqual(screen(20))
  await terminal.resize(70)
  expect(await nextFrame()).toEqual(screen(50))
})

test('an unfinished line from before the bar is kept', async () => {
  const run = runOnPty(
    saveProgram(() => {
      process.stdout.write('unfinished')
      ;new (require('@gaugekit/gauge'))().show('work', 0.5)
    }),
  )
  await expectClean(run, ['unfinished'], { code: 0 })
})

test('a real resize leaves one bar', async () => {
  const run = runOnPty(withBar(idle))
  await run.untilCursorHides()
  await run.resize(11)
  await run.untilShown(/#$/)
  await run.resize(60)
  await run.untilShown('work')
  expect(await run.lines()).toEqual(['start', '', BAR])
})

describe('on a real terminal', () => {
  const twoBars = (rest) =>
    withBar((gauge, more) => {
      const other = new gauge.constructor({ template: [{ type: 'section' }] })
      let frame = 0
      setInterval(() => other.show(`frame ${frame++} ${'='.repeat(40)}`), 20)
      process.on('SIGUSR1', () => require('node:fs').writeSync(1, more))
    }, rest)
  const aNewFrame = async (run) => {
    const frameShown = async () =>
      Math.max(...(await run.lines()).map((line) => line.match(/frame (\d+)/)?.[1] ?? 0))
    const seen = await frameShown()
    await run.until(async () => (await frameShown()) > seen + 10)
    return (await run.lines()).filter(Boolean).map((line) => line.replace(/frame.*/, 'frame'))
  }

  test.each([{}, VS_CODE])(
    'neither Enter nor a line that no stream saw strands a row, under %j',
    async (env) => {
      const run = runOnPty(twoBars('unseen\n'), { rows: 6, env })
      await run.untilCursorHides()
      for (let press = 0; press < 4; press++) {
        run.type('\r')
        expect(await aNewFrame(run)).toEqual(['start', BAR, 'frame'])
      }
      run.kill('SIGUSR1')
      expect(await aNewFrame(run)).toEqual(['start', 'unseen', BAR, 'frame'])
    },
  )

  test('narrowing xterm.js leaves one of each bar', async () => {
    const run = runOnPty(twoBars(''), { env: VS_CODE })
    await run.untilCursorHides()
    await run.resize(30)
    expect(await aNewFrame(run)).toEqual(['start', BAR, 'frame'])
  })
})
