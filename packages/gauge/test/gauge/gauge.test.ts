import Gauge from '@gaugekit/gauge'
import themes from '@gaugekit/gauge/themes'
import { createClock, createPipe, createTerminal } from '@gaugekit/testing'
import { LABEL_ONLY, setUp } from '../support'

test.each([true, false])(
  'hide() straight after show() is final (fixedFramerate: %s)',
  async (fixedFramerate) => {
    const { terminal, clock, newGauge } = setUp()
    const gauge = newGauge({ fixedFramerate })
    gauge.show('one', 0.1)
    gauge.show('two', 0.2)
    gauge.hide()
    const written = terminal.text()
    clock.tick(1000)
    expect(terminal.text()).toBe(written)
    expect(await terminal.lines()).toEqual([])
    expect(await terminal.cursorVisible()).toBe(true)
    expect(clock.pendingTimers()).toBe(0)
  },
)

test('hide() calls back', async () => {
  const { newGauge } = setUp()
  await expect(new Promise((resolve) => newGauge().hide(() => resolve('called')))).resolves.toBe('called')
})

test.each([true, false])('hideCursor: %s', async (hideCursor) => {
  const { terminal, newGauge, nextFrame } = setUp()
  newGauge({ hideCursor }).show('fetch')
  await nextFrame()
  expect(await terminal.cursorVisible()).toBe(!hideCursor)
})

test('is off in a pipe, unless it is enabled or given a tty', () => {
  const drawn = (options) => {
    const pipe = createPipe()
    const gauge = new Gauge(pipe.stream, { clock: createClock(), ...options })
    gauge.show('fetch', 0.5)
    return [gauge.isEnabled(), gauge.getWidth(), pipe.text().includes('fetch')]
  }
  expect(drawn({})).toEqual([false, 79, false])
  expect(drawn({ enabled: true })).toEqual([true, 79, true])
  expect(drawn({ tty: createTerminal({ columns: 50 }).stream })).toEqual([true, 49, true])
})

test('setWriteTo moves the bar', async () => {
  const { terminal, newGauge } = setUp()
  const other = createTerminal({ columns: 30 })
  const gauge = newGauge({ template: LABEL_ONLY })
  gauge.show('moving')
  gauge.setWriteTo(other.stream)
  expect([await terminal.lines(), await other.lines(), gauge.getWidth()]).toEqual([[], ['moving'], 29])
})

test('setThemeset picks the theme again', async () => {
  const { newGauge, nextFrame } = setUp()
  const mine = themes.newThemeset()
  mine.addToAllThemes({ preProgressbar: '{', postProgressbar: '}' })
  const gauge = newGauge()
  gauge.show('fetch', 0)
  gauge.setThemeset(mine)
  expect(await nextFrame()).toEqual(['{..................} - fetch'])
  expect(themes.getTheme('ASCII').preProgressbar).toBe('[')
})

test('a replacement Plumbing gives the line', async () => {
  const { newGauge, nextFrame } = setUp({ columns: 40 })
  class Plumbing {
    constructor(_theme, _template, width) {
      this.width = width
    }
    show(status) {
      return `${status.section} in ${this.width}\x1b[K\r`
    }
  }
  newGauge({ Plumbing }).show('custom')
  expect(await nextFrame()).toEqual(['custom in 39'])
})

test('finish leaves a line, or the last frame, above the other bars', async () => {
  const { newGauge, nextFrame } = setUp()
  const [first, second, third] = ['one', 'two', 'three'].map((name) => {
    const gauge = newGauge({ template: LABEL_ONLY })
    gauge.show(name)
    return gauge
  })
  third.show('three, at last')
  third.finish()
  second.finish('two is done')
  expect(await nextFrame()).toEqual(['three, at last', 'two is done', 'one'])
  first[Symbol.dispose]()
  expect(await nextFrame()).toEqual(['three, at last', 'two is done'])
})

test('odd values never throw or show NaN', async () => {
  const { newGauge, nextFrame } = setUp()
  const circular = Object.create(null)
  circular.self = circular
  const odd = [
    Number.NaN,
    -1,
    Infinity,
    1e300,
    '0.5',
    'text',
    null,
    {},
    circular,
    Symbol('s'),
    10n,
    [],
    'x'.repeat(1e6),
  ]
  const warn = jest.spyOn(process, 'emitWarning')
  for (const value of odd) {
    for (const key of ['section', 'subsection', 'completed', 'done', 'total', 'unit', 'spun']) {
      const gauge = newGauge()
      gauge.show({ section: 'ok', ...(key === 'unit' && { done: 1 }), [key]: value })
      gauge.pulse(value)
      if (key === 'done') gauge.advance(value)
      const lines = await nextFrame()
      expect(lines).toHaveLength(1)
      expect(lines[0]).not.toMatch(/NaN|undefined/)
      gauge.hide()
    }
  }
  expect(warn).not.toHaveBeenCalled()
  warn.mockRestore()
})

test('a show that is made while a frame renders is drawn in the next', async () => {
  const { terminal, clock, newGauge } = setUp()
  const label = ({ section }) => (section === 'first' && gauge.show('second')) || section
  const gauge = newGauge({ template: [{ type: 'label', value: label }] })
  gauge.show('first')
  clock.tick(100)
  expect(await terminal.lines()).toEqual(['second'])
})
