import Gauge from '@gaugekit/gauge'
import { LABEL_ONLY, setUp } from '../support'

test('a second copy of the package shares the screen', async () => {
  const { terminal, clock, newGauge, nextFrame } = setUp()
  let Copy
  jest.isolateModules(() => {
    Copy = require('@gaugekit/gauge')
  })
  expect(Copy).not.toBe(Gauge)
  newGauge({ template: LABEL_ONLY }).show('ours')
  new Copy(terminal.stream, { template: LABEL_ONLY, clock, cleanupOnExit: false }).show('theirs')
  expect(await nextFrame()).toEqual(['ours', 'theirs'])
  await Copy.suspend(async () => expect(await nextFrame()).toEqual([]))
})
