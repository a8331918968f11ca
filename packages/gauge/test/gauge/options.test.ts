import Gauge from '@gaugekit/gauge'
import { createClock, createTerminal } from '@gaugekit/testing'
import { setUp } from '../support'

test('takes its stream and options in either order', async () => {
  const terminal = createTerminal()
  new Gauge({ theme: 'ASCII', clock: createClock() }, terminal.stream).show('fetch', 0.5)
  expect(await terminal.lines()).toEqual(['[#########.........] - fetch'])
})

test.each([
  [{}, ['fg6 bg6', 'fg8 bg8']],
  [{ CI: 'true' }, ['fg6 bg6', 'fg8 bg8']],
  [{ NO_COLOR: '1' }, []],
  [{ FORCE_COLOR: '0' }, []],
])('the default theme under %j has the colours %j', async (env, colors) => {
  const { terminal, newGauge } = setUp()
  newGauge({ theme: undefined, env }).show('fetch', 0.5)
  const [runs] = await terminal.styledLines()
  expect(runs.map(({ style }) => style).filter(Boolean)).toEqual(colors)
})

test.each([
  [{ theme: 'nope' }, /"nope".*ASCII, colorASCII/],
  [{ theme: 7 }, /theme 7/],
  [{ template: [null] }, /template item null: expected a string, or an object/],
  [{ template: [{ length: 3 }] }, /template item { length: 3 }/],
  [{ template: [{ type: 'section', length: 'long' }] }, /length 'long'/],
  [{ template: 'bar' }, /template 'bar': expected an array/],
  [{ updateInterval: -1 }, /updateInterval -1/],
])('%j is refused at once', (options, message) => {
  expect(() => setUp().newGauge(options)).toThrow(message)
})
