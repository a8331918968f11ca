import { runOnPty } from '@gaugekit/testing'
import { expectClean, LABEL_ONLY, SIGINT, setUp, withBar } from '../support'

test('draws no more often than updateInterval, and draws the last update', async () => {
  for (const fixedFramerate of [true, false]) {
    const { terminal, clock, newGauge } = setUp()
    const gauge = newGauge({ updateInterval: 200, fixedFramerate, template: LABEL_ONLY })
    for (let step = 0; step <= 95; step++) {
      gauge.show(`step ${step}`)
      clock.tick(10)
    }
    expect(terminal.writes.length).toBe(5)
    clock.tick(200)
    expect(await terminal.lines()).toEqual(['step 95'])
  }
})

test('without a fixed frame rate, an update after a lull is drawn at once', async () => {
  const { terminal, clock, newGauge } = setUp()
  const gauge = newGauge({ fixedFramerate: false, template: LABEL_ONLY })
  gauge.show('first')
  clock.tick(510)
  gauge.show('second')
  expect(await terminal.lines()).toEqual(['second'])
})

test('a blocking loop draws at the frame rate, and catches up when its updates turn slow', async () => {
  const { terminal, clock, newGauge } = setUp()
  const gauge = newGauge({ template: [{ type: 'done' }] })
  gauge.show({ done: 0 })
  for (let update = 1; update <= 100_003; update++) {
    if (update % 100 === 0) clock.block(1)
    gauge.advance()
  }
  expect(terminal.writes.length).toBe(21)
  for (let update = 1; update <= 12; update++) {
    clock.block(500)
    gauge.advance()
    if (update >= 8) expect(await terminal.lines()).toEqual([String(100_003 + update)])
  }
})

describe('a loop that never yields', () => {
  test.each([0, 200])(
    'draws, and Ctrl-C ends it with the cursor visible (it starts after %d ms)',
    async (delay) => {
      const program = (gauge, wait) => {
        const spin = () => {
          for (const start = Date.now(); ; ) gauge.show(`after ${Math.floor((Date.now() - start) / 100)}`)
        }
        if (wait > 0) setTimeout(spin, wait)
        else spin()
      }
      const run = runOnPty(withBar(program, delay))
      await run.untilShown(/after ([3-9]|\d\d)/)
      run.type('\x03')
      expect(await run.exited).toMatchObject({ signal: SIGINT })
      expect(await run.cursorVisible()).toBe(true)
    },
  )

  test('is guarded again once it yields', async () => {
    const run = runOnPty(
      withBar((gauge) => {
        for (const end = Date.now() + 200; Date.now() < end; ) gauge.pulse()
        gauge.show('yielded')
        setInterval(() => {}, 1000)
      }),
    )
    await run.untilShown('yielded')
    await run.untilCursorHides()
    run.type('\x03')
    await expectClean(run, ['start'], { signal: SIGINT })
  })

  test('a signal during one long step is not lost when the bar is then hidden', async () => {
    const run = runOnPty(
      withBar((gauge) => {
        setInterval(() => {}, 1000)
        setTimeout(() => {
          process.kill(process.pid, 'SIGINT')
          for (const end = Date.now() + 300; Date.now() < end; );
          gauge.show('done', 1)
          gauge.hide()
        }, 100)
      }),
    )
    await expectClean(run, ['start'], { signal: SIGINT })
  })
})
