import { setUp } from '../support'

const DOWNLOAD = { section: 'lodash.tgz', done: 0, total: 2_000_000, unit: 'bytes' }

test.each([
  [100, '[#####.............] -  25% 500 kB/2.0 MB 100 kB/s     15s lodash.tgz'],
  [62, '[####...........] -  25% 500 kB/2.0 MB     15s lodash.tgz'],
  [45, '[###.........] -  25%     15s lodash.tgz'],
  [34, '[##.......] -  25% lodash.tgz'],
  [20, '-  25% lodash.tgz'],
])('the default template in %d columns', async (columns, line) => {
  const { terminal, clock, newGauge } = setUp({ columns })
  const gauge = newGauge()
  gauge.show(DOWNLOAD)
  for (let step = 0; step < 50; step++) {
    clock.block(100)
    gauge.advance(10_000)
  }
  expect(await terminal.lines()).toEqual([line])
})

test('the label stands still as the digits change', async () => {
  const { newGauge, nextFrame } = setUp()
  const gauge = newGauge()
  const columns = new Set()
  gauge.show(DOWNLOAD)
  for (let amount = 1; amount < 3e6; amount *= 3) {
    gauge.show({ done: Math.min(amount, DOWNLOAD.total) })
    columns.add((await nextFrame())[0].indexOf('lodash'))
  }
  expect(columns.size).toBe(1)
})
