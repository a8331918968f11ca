import { LABEL_ONLY, setUp } from '../support'

// Quadratic time would take many minutes here, so finishing is the test.
test('50,000 gauges come and go', async () => {
  const { newGauge, nextFrame } = setUp({ rows: 4 })
  const env = {}
  const gauges = Array.from({ length: 50_000 }, () => newGauge({ template: LABEL_ONLY, env }))
  for (const [index, gauge] of gauges.entries()) gauge.show(`task ${index}`)
  expect(await nextFrame()).toEqual(['task 0', 'task 1', '... and 49998 more'])
  for (const gauge of gauges.slice(0, -1)) gauge.hide()
  expect(await nextFrame()).toEqual(['task 49999'])
})
