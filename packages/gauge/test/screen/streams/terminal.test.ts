import { setUp, showAll } from '../../support'

test('0 columns and 0 rows count as 80 by 24', async () => {
  const { terminal, newGauge, nextFrame } = setUp({ columns: 100, rows: 40 })
  Object.assign(terminal.stream, { columns: 0, rows: 0 })
  for (const gauge of showAll(newGauge, 30)) gauge.show('x'.repeat(100))
  const lines = await nextFrame()
  expect([lines[0].length, lines.length]).toEqual([79, 23])
})
