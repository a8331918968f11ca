import { LABEL_ONLY, setUp, showAll } from '../../support'

test('a theme function that throws costs its own row and one warning', async () => {
  const { newGauge, nextFrame } = setUp()
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {})
  const broken = () => {
    throw new Error('no glyphs')
  }
  newGauge({ template: [{ value: broken }] }).show('one')
  newGauge({ template: LABEL_ONLY }).show('two')
  await nextFrame()
  expect(await nextFrame()).toEqual(['two'])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no glyphs')]])
  warn.mockRestore()
})

test('200 gauges on 24 rows are clipped and counted, and scrollback does not grow', async () => {
  const { terminal, newGauge, nextFrame } = setUp()
  const gauges = showAll(newGauge, 200)
  for (let frame = 0; frame < 10; frame++) {
    for (const gauge of gauges) gauge.pulse()
    await nextFrame()
  }
  const lines = await terminal.lines()
  expect(lines).toHaveLength(23)
  expect(lines.slice(-2)).toEqual(['[#########.........] | task 21', '... and 178 more'])
  expect(await terminal.scrollback()).toBe(0)
  expect(terminal.stream.listenerCount('resize')).toBe(1)
})
