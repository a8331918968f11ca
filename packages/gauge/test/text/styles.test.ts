import { LABEL_ONLY, setUp } from '../support'

test.each([
  '\x1b[38;05;9;8mx\x1b[39m',
  '\x1b[038;5;9;1mx\x1b[39m',
  '\x1b[48;02;1;2;3;4mx\x1b[49m',
  '\x1b[38;5;0mx',
  '\x1b[38;2;0;0;0mx',
  '\x1b[38:5:9;7mx\x1b[39m',
  '\x1b[38;7;1;39mx',
])('the styles of %j are reset at the end of a line and of a row', (text) => {
  const { terminal, newGauge } = setUp()
  const gauge = newGauge({ template: LABEL_ONLY })
  gauge.print(text)
  gauge.show(text)
  expect(terminal.writes.map((written) => written.includes(`${text}\x1b[0m`))).toEqual([true, true])
})

test('a style that the text closes itself gets no second reset', () => {
  const { terminal, newGauge } = setUp()
  newGauge().print('\x1b[38;05;9mx\x1b[39m')
  expect(terminal.text()).toBe('\x1b[38;05;9mx\x1b[39m\n')
})

test('a link whose end has parameters is closed again without them', () => {
  const { terminal, newGauge } = setUp()
  const link = '\x1b]8;id=1;https://example.com\x07x\x1b]8;id=1;\x07'
  newGauge().print(link)
  expect(terminal.text()).toBe(`${link}\x1b]8;;\x1b\\\n`)
})

test('a colour in a unit ends with the unit, and takes no cells', async () => {
  const { terminal, newGauge } = setUp()
  for (const unit of ['\x1b[31mfiles', 'files']) newGauge().show({ section: 'x', done: 1, total: 2, unit })
  const [colored, plain] = await terminal.lines()
  expect(colored).toBe(plain)
  expect((await terminal.styledLines())[0].filter(({ style }) => style)).toEqual([
    { text: 'files', style: 'fg1' },
  ])
})
