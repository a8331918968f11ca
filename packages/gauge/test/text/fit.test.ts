import Plumbing from '@gaugekit/gauge/plumbing'
import themes from '@gaugekit/gauge/themes'
import { createRandom, seeds } from '@gaugekit/testing'
import { fit } from '../../dist/internal/fitting'
import { LABEL_ONLY, setUp } from '../support'
import { stringWidth } from './string-width'

const ASCII = themes.getTheme('ASCII')
const line = (template, status, width = 20, theme = ASCII) =>
  new Plumbing(theme, template, width).show(status).replace('\x1b[0m\x1b[K\r', '')

describe('text stays text', () => {
  test.each([
    ['one\ntwo\tthree\r\nfour', 'one two three four'],
    ['up\x1b[2Aclear\x1b[2J', 'up\\x1b[2Aclear\\x1b[2J'],
    ['title\x1b]0;owned\x07', 'title\\x1b]0;owned\\x07'],
    ['c1\x9b2J del\x7f', 'c1\\x9b2J del\\x7f'],
    ['gpj.\u202eexe', 'gpj.\\u202eexe'],
    ['half\x1b[3', 'half\\x1b[3'],
  ])('%j', async (label, shown) => {
    const { terminal, newGauge, nextFrame } = setUp()
    terminal.stream.write('before\n')
    newGauge({ template: LABEL_ONLY }).show(label)
    expect(await nextFrame()).toEqual(['before', shown])
  })

  test('colour passes, and ends with its line', async () => {
    const { terminal, newGauge } = setUp()
    const gauge = newGauge({ template: LABEL_ONLY })
    gauge.show('\x1b[31mred')
    gauge.print('\x1b[1;38;5;0mbold\x1b[39m')
    gauge.print('plain')
    expect(await terminal.styledLines()).toEqual([
      [{ text: 'bold', style: 'fg0 bold' }],
      [{ text: 'plain', style: '' }],
      [{ text: 'red', style: 'fg1' }],
    ])
  })

  test('a link that is cut is closed', () => {
    const label = '\x1b]8;;https://example.com\x07a long link\x1b]8;;\x07'
    expect(line(LABEL_ONLY, { section: label }, 6)).toBe(
      '\x1b]8;;https://example.com\x07a long\x1b]8;;\x1b\\',
    )
  })

  test('a cut falls between whole characters, as late as it can', () => {
    const characters = [
      'a',
      'é',
      'e\u0301',
      '日',
      'が',
      'か\u3099',
      '한',
      'นี้',
      '🫠',
      '👩‍💻',
      '🇯🇵',
      '✔',
      '❤️',
      '1️⃣',
      '█',
      'я',
    ]
    for (const seed of seeds(500)) {
      const { list, pick, integer } = createRandom(seed)
      const parts = list(1, 30, () => pick(characters))
      const cells = integer(0, 30)
      const text = parts.join('')
      while (stringWidth(parts.join('')) > cells) parts.pop()
      expect(fit(text, cells)).toEqual({ text: parts.join(''), width: stringWidth(parts.join('')) })
    }
  })

  test("the fast path's widths are string-width's", () => {
    const ranges = [
      [0xa0, 0x500],
      [0x2020, 0x2029],
      [0x2030, 0x2040],
      [0x2190, 0x2194],
      [0x24f0, 0x2910],
      [0x3030, 0x3110],
      [0x4df0, 0x4f00],
      [0x9f00, 0xa010],
      [0xabf0, 0xac80],
      [0xd700, 0xd7b0],
    ]
    for (const [first, last] of ranges) {
      for (let code = first; code <= last; code++) {
        const text = `x${String.fromCharCode(code)}`
        expect([code, fit(text, 9).width]).toEqual([code, stringWidth(text)])
      }
    }
  })

  test("wide, full-width and ambiguous characters have string-width's widths", () => {
    const texts = Array.from({ length: 4000 }, (_, step) => `x${String.fromCodePoint(0x2100 + step * 67)}`)
    const whole = texts.filter((text) => text.isWellFormed())
    expect(whole.filter((text) => fit(text, 9).width !== stringWidth(text))).toEqual([])
  })

  test('nothing wraps at any width', async () => {
    for (let columns = 1; columns <= 45; columns++) {
      const { terminal, newGauge, nextFrame } = setUp({ columns })
      newGauge().show('日本語 👩‍💻 นี้ \x1b[31me\u0301\x1b[39m 🫠 long enough', 0.5)
      newGauge().show({ section: '日本語のラベル', done: 5, total: 10 })
      expect(await nextFrame()).toHaveLength(columns === 1 ? 0 : 2)
      expect(await terminal.wraps()).toBe(true)
    }
  })
})
