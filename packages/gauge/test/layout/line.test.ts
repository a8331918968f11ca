import Plumbing from '@gaugekit/gauge/plumbing'
import themes from '@gaugekit/gauge/themes'

const ASCII = themes.getTheme('ASCII')
const line = (template, status, width = 20, theme = ASCII) =>
  new Plumbing(theme, template, width).show(status).replace('\x1b[0m\x1b[K\r', '')

describe('where the original is wrong', () => {
  test('a flexible item leaves room for its kerning and for what follows', () => {
    const template = [{ type: 'section' }, { type: 'progressbar', kerning: 1 }]
    expect(line(template, { section: 'fetch', completed: 1 })).toBe('fetch [ ########## ]')
    const halves = [{ type: 'progressbar' }, { type: 'progressbar' }, '|']
    expect(line(halves, { completed: 0 })).toBe('[........][.......]|')
  })

  test('maxLength holds for a padded item', () => {
    const template = [
      { type: 'x', maxLength: 3, padRight: 2 },
      { type: 'x', minLength: 1 },
    ]
    expect(line(template, { x: 'abcdef' }, 8)).toBe('abc  abc')
  })

  test('a value that is missing shows nothing', () => {
    expect(line(['<', { type: 'absent' }, '>'], {})).toBe('<>')
  })

  test('progressBarTheme works as progressbarTheme does', () => {
    const theme = themes.newTheme(ASCII, { progressBarTheme: { complete: '=', remaining: '-' } })
    const child = themes.newTheme(theme, { progressbarTheme: { complete: '+', remaining: '_' } })
    const bar = (each) => line([{ type: 'progressbar' }], { completed: 0.5 }, 6, each)
    expect([bar(theme), bar(child)]).toEqual(['[==--]', '[++__]'])
  })

  test('a frozen theme can be overridden by the status', () => {
    expect(line([{ type: 'x' }], { x: 'status' }, 20, Object.freeze({ x: 'theme' }))).toBe('status')
  })
})

test("Plumbing's template can be read and assigned, and it gives the cursor's sequences", () => {
  const plumbing = new Plumbing(ASCII, [{ value: 'old' }], 20)
  plumbing.template = [...plumbing.template, { value: 'new' }]
  expect(plumbing.show()).toMatch(/^oldnew/)
  expect([plumbing.hideCursor(), plumbing.showCursor()]).toEqual(['\x1b[?25l', '\x1b[?25h'])
})
