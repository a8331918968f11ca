import { createRandom, seeds } from '@gaugekit/testing'
import { shorten } from '../../dist/internal/fitting'
import { stringWidth } from './string-width'

test.each([
  ['@acme/design-tokens', 19, '@acme/design-tokens'],
  ['@acme/design-tokens', 13, '@acme/…tokens'],
  ['日本語のパッケージ', 8, '日本…ジ'],
  ['a\nb\x1b[2Jcdefghij', 8, 'a b\\…hij'],
  ['\x1b[31mabcdef\x1b[39mg', 5, '\x1b[31mab\x1b[0m…\x1b[31mf\x1b[39mg'],
  ['abc', 1, 'a'],
  ['abc', -1, ''],
])('%j in %d cells is %j', (text, cells, shown) => {
  expect(shorten(text, cells, '…').text).toBe(shown)
})

test('a megabyte keeps its own end', () => {
  expect(shorten(`start${'x'.repeat(1e6)}end`, 9, '…').text).toBe('star…xend')
})

test('both ends are whole characters, and the width is true', () => {
  for (const seed of seeds(500)) {
    const { list, pick, integer } = createRandom(seed)
    const parts = list(12, 30, () => pick(['a', 'e\u0301', '日', '👩‍💻', '🇯🇵', '🫠']))
    const cells = integer(2, 11)
    const { text, width } = shorten(parts.join(''), cells, '…')
    const [head, tail] = text.split('…')
    const cuts = [...parts.keys(), parts.length]
    expect(cuts.map((cut) => parts.slice(0, cut).join(''))).toContain(head)
    expect(cuts.map((cut) => parts.slice(cut).join(''))).toContain(tail)
    expect([width, width <= cells && width >= cells - 1]).toEqual([stringWidth(text), true])
  }
})
