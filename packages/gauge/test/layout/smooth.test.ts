import Plumbing from '@gaugekit/gauge/plumbing'
import themes from '@gaugekit/gauge/themes'
import { setUp } from '../support'

const ASCII = themes.getTheme('ASCII')
const line = (template, status, width = 20, theme = ASCII) =>
  new Plumbing(theme, template, width).show(status).replace('\x1b[0m\x1b[K\r', '')

describe('the smooth themes', () => {
  const BAR = [{ type: 'progressbar', length: 4 }]

  test('move by eighths of a cell, and are full only when finished', () => {
    const bars = [0, 1 / 32, 0.375, 0.999, 1].map((completed) =>
      line(BAR, { completed }, 20, themes.getTheme('smooth')),
    )
    expect(bars).toEqual(['····', '▏···', '█▌··', '███▉', '████'])
  })

  test.each([
    [
      { LANG: 'en_US.UTF-8' },
      [
        { text: '██', style: 'fg6' },
        { text: '··', style: 'dim' },
      ],
    ],
    [{ LANG: 'en_US.UTF-8', NO_COLOR: '1' }, [{ text: '██··', style: '' }]],
    [
      { LANG: 'ja_JP.UTF-8' },
      [
        { text: '##', style: 'fg6' },
        { text: '..', style: 'dim' },
      ],
    ],
    [{ LANG: 'C', NO_COLOR: '1' }, [{ text: '##..', style: '' }]],
  ])('suit %j', async (env, runs) => {
    const { terminal, newGauge } = setUp()
    newGauge({ theme: 'colorSmooth', template: BAR, env }).show(null, 0.5)
    expect(await terminal.styledLines()).toEqual([runs])
  })
})
