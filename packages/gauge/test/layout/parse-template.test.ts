import Gauge from '@gaugekit/gauge'
import { setUp } from '../support'

test.each([
  ['{section} {progressbar:20}', [{ type: 'section' }, ' ', { type: 'progressbar', length: 20 }]],
  ['{progressbar:40%}', [{ type: 'progressbar', length: '40%' }]],
  ['a {{b}} c', ['a {b} c']],
  ['{{{percent}}}', ['{', { type: 'percent' }, '}']],
  ['', []],
])('%j is %j', (text, template) => {
  expect(Gauge.parseTemplate(text)).toEqual(template)
})

test.each(['{', 'a }', '{}', '{bar:}', '{bar:wide}', '{bar:-1}', '{ bar }', '{a{b}}', 5])(
  '%j is refused',
  (text) => {
    expect(() => Gauge.parseTemplate(text)).toThrow(/^Invalid template (text|item)/)
  },
)

test('a parsed template draws', async () => {
  const { newGauge, nextFrame } = setUp()
  newGauge({ template: Gauge.parseTemplate('{section} {progressbar:12} {percent}') }).show('Copy', 0.5)
  expect(await nextFrame()).toEqual(['Copy [#####.....] 50%'])
})
