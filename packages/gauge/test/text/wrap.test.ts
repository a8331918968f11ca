import { fit, wrap } from '@gaugekit/gauge/internal/fitting'
import { stripStyles } from '@gaugekit/gauge/internal/text'
import { createRandom, seeds } from '@gaugekit/testing'

test('further lines keep the margin and the styles', () => {
  expect(wrap('  \x1b[31mone two three\x1b[39m four', 10)).toEqual([
    '  \x1b[31mone two\x1b[0m',
    '  \x1b[31mthree\x1b[39m',
    '  \x1b[31m\x1b[39mfour',
  ])
})

test('a count stays with its noun', () => {
  expect(wrap('5 done, 1 skipped: old', 12)).toEqual(['5 done,', '1 skipped:', 'old'])
})

test.each(seeds(50))('no line is too wide, and nothing is lost (seed %d)', (seed) => {
  const { list, pick, integer } = createRandom(seed)
  const pieces = [
    'a',
    'word',
    ' ',
    ' ',
    '  ',
    '\t',
    '日本',
    '👩‍💻',
    'é',
    '\x1b[1m',
    '\x1b[0m',
    '\x1b[32m',
    'x'.repeat(30),
  ]
  const text = list(0, 60, () => pick(pieces)).join('')
  const cells = integer(8, 40)
  const lines = wrap(text, cells)
  const letters = (each) => stripStyles(each).replace(/\s/g, '')
  expect(lines.filter((line) => fit(line, 999).width > cells)).toEqual([])
  expect(lines.map(letters).join('')).toBe(letters(text))
})
