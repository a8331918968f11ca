import { isDeepStrictEqual } from 'node:util'
import Gauge from '@gaugekit/gauge'
import Plumbing from '@gaugekit/gauge/plumbing'
import ThemeSet from '@gaugekit/gauge/theme-set'
import themes from '@gaugekit/gauge/themes'
import GaugeV1 from '@gaugekit/gauge/v1'
import { createRandom, createScreen, createTerminal, seeds, withOurBarColor } from '@gaugekit/testing'
import ansi from 'ansi'
import OriginalPlumbing from 'gauge/lib/plumbing'
import OriginalThemeSet from 'gauge/lib/theme-set'
import originalThemes from 'gauge/lib/themes'
import OriginalV1 from 'gauge-v1'

const LABELS = ['a', 'fetch', 'node_modules/left-pad', 'two words', '日本語', '\x1b[32mgreen\x1b[0m', '']
const EXTRAS = {
  wide: (_values, _theme, width) => '='.repeat(width),
  echo: (values, theme) => `${theme.mark}${values.section}`,
  echoTheme: { mark: '@' },
  preTag: '<',
  postTag: '>',
}
const DEFAULT_TEMPLATE = [
  { type: 'progressbar', length: 20 },
  { type: 'activityIndicator', kerning: 1, length: 1 },
  { type: 'section', kerning: 1, default: '' },
  { type: 'subsection', kerning: 1, default: '' },
]

async function cellsOf(lines) {
  const screen = createScreen({ columns: 130 })
  screen.feed(lines.map((line, index) => `${index} ${line.replace('\x1b[K', '')}\n`).join(''))
  return screen.styledLines()
}

async function compareFrames(cases) {
  const render = (Class, set) =>
    cases.map(({ name, template, width, status }) =>
      new Class(set.newTheme(set.getTheme(name), EXTRAS), template, width).show(status),
    )
  const [ours, theirs] = await Promise.all([
    cellsOf(render(Plumbing, themes)),
    cellsOf(render(OriginalPlumbing, originalThemes)).then(withOurBarColor),
  ])
  const results = cases.map((given, index) => ({ given, ours: ours[index], theirs: theirs[index] }))
  expect(
    results
      .filter((result) => !isDeepStrictEqual(result.ours, result.theirs))
      .map((result) => JSON.stringify(result)),
  ).toEqual([])
}

function randomCase({ pick, integer, fraction }, template) {
  const status = {
    section: pick(LABELS),
    subsection: pick(LABELS),
    tag: pick(LABELS),
    completed: fraction(),
    spun: integer(0, 12),
  }
  return { name: pick(originalThemes.getThemeNames()), template, width: integer(1, 110), status }
}

function randomItem({ pick, integer, chance }, kerned) {
  if (chance(0.2)) return pick([':', ' | ', '['])
  const length = () => (chance(0.25) ? `${integer(5, 30)}%` : integer(3, 14))
  const type = pick([
    'progressbar',
    'activityIndicator',
    'section',
    'subsection',
    'tag',
    'wide',
    'echo',
    'absent',
  ])
  const spacing =
    chance(0.5) && (kerned ? { kerning: integer(1, 2) } : { padLeft: integer(0, 2), padRight: integer(0, 2) })
  return {
    type,
    default: pick(['', 'none']),
    ...pick([
      {},
      {},
      { length: length() },
      { length: length() },
      { minLength: length() },
      { maxLength: length() },
    ]),
    // The original drops the closing bracket of a bar that has spacing.
    ...(type !== 'progressbar' && spacing),
    ...pick([{}, {}, { align: pick(['left', 'right', 'center']) }]),
    ...(chance(0.05) && { value: 'fixed' }),
  }
}

test('the default template fills the same cells as the original', async () => {
  const cases = seeds(1500).map((seed) => randomCase(createRandom(seed), DEFAULT_TEMPLATE))
  await compareFrames(
    cases.filter(({ status, width }) => width > 50 || !/日|\x1b/.test(status.section + status.subsection)),
  )
})

test('random templates fill the same cells, wherever the original keeps every item whole', async () => {
  const cases = seeds(4000).flatMap((seed) => {
    const random = createRandom(seed)
    // Not both in one template: after a hidden item, the original kerns against the wrong neighbour's padding.
    const kerned = seed % 2 === 0
    const given = randomCase(random, [...random.list(1, 5, () => randomItem(random, kerned)), '$'])
    try {
      const theme = originalThemes.newTheme(originalThemes.getTheme(given.name), EXTRAS)
      const line = new OriginalPlumbing(theme, given.template, given.width).show(given.status)
      // It cuts wide characters short and leaves a cut colour open, so those have to be whole too.
      const cut =
        /日(?!本語)|\[32m(?!green.\[0m)/.test(line) ||
        (/日/.test(JSON.stringify(given.status)) && given.width < 60)
      return line.includes('$') && !cut ? [given] : []
    } catch {
      return []
    }
  })
  expect(cases.length).toBeGreaterThan(1500)
  await compareFrames(cases)
})

test('theme sets pick the same default', () => {
  for (const seed of seeds(500)) {
    const { list, pick } = createRandom(seed)
    const query = () => ({
      platform: pick(['linux', 'win32', 'fallback']),
      hasUnicode: pick([true, false]),
      hasColor: pick([true, false]),
    })
    const defaults = list(0, 5, query)
    const asked = query()
    const [ours, theirs] = [new ThemeSet(), new OriginalThemeSet()].map((set) => {
      defaults.forEach((each, index) => {
        set.addTheme(`t${index}`, { index })
        set.setDefault(each, `t${index}`)
      })
      try {
        return set(asked).index
      } catch (error) {
        return error.code
      }
    })
    expect([defaults, asked, ours]).toEqual([defaults, asked, theirs])
  }
})

describe('with timers', () => {
  let OriginalGauge
  beforeAll(() => {
    jest.useFakeTimers()
    // It keeps the setInterval that it finds at its load.
    jest.isolateModules(() => {
      OriginalGauge = require('gauge')
    })
  })
  afterAll(() => jest.useRealTimers())

  async function screenOf(terminal) {
    const lines = terminal.styledLines()
    await jest.advanceTimersByTimeAsync(10)
    return lines
  }

  async function compareRuns(subjects, nextCall) {
    for (let step = 0; step < 25; step++) {
      const [method, ...args] = nextCall()
      for (const { gauge } of subjects) gauge[method](...args)
      jest.advanceTimersByTime(120)
      const ours = await screenOf(subjects[0].terminal)
      const theirs = withOurBarColor(await screenOf(subjects[1].terminal))
      expect([step, method, args, ours]).toEqual([step, method, args, theirs])
    }
    for (const { gauge } of subjects) gauge.disable()
  }

  test.each(seeds(20))('random calls leave the same screen as gauge 5 (seed %d)', async (seed) => {
    const { pick, fraction, integer } = createRandom(seed)
    const columns = integer(70, 100)
    const options = { theme: pick(originalThemes.getThemeNames()), cleanupOnExit: false }
    const subjects = [Gauge, OriginalGauge].map((Class) => {
      const terminal = createTerminal({ columns })
      return { terminal, gauge: new Class(terminal.stream, options) }
    })
    await compareRuns(subjects, () =>
      pick([
        ['show', pick(LABELS), fraction()],
        ['show', { section: pick(LABELS), completed: fraction() }],
        ['show', undefined, fraction()],
        ['pulse', pick(LABELS)],
        ['pulse'],
        ['setTheme', pick(originalThemes.getThemeNames())],
        [pick(['hide', 'disable', 'enable', 'enable'])],
      ]),
    )
  })

  test.each(seeds(20))('random calls leave the same screen as gauge 1.2 (seed %d)', async (seed) => {
    const { pick, fraction } = createRandom(seed)
    const theme = pick(['ascii', 'unicode'])
    const name = {
      type: 'name',
      separated: true,
      minLength: 8,
      maxLength: 12,
      align: pick(['left', 'right', 'center']),
    }
    const template = pick([undefined, ['>', name, { type: 'spinner' }, '[', { type: 'completionbar' }, ']']])
    // gauge 1.2 asks the process's own streams, whatever it writes to.
    const faked = [process.stdout, process.stderr].map((stream) => [
      stream,
      { isTTY: stream.isTTY, columns: stream.columns },
    ])
    for (const [stream] of faked) Object.assign(stream, { isTTY: true, columns: 70 })
    const subjects = [GaugeV1, OriginalV1].map((Class) => {
      const terminal = createTerminal({ columns: 70 })
      return { terminal, gauge: new Class({ theme: Class[theme], template }, ansi(terminal.stream)) }
    })
    const label = () => pick(['a', 'fetch', 'node_modules/a-long-package-name'])
    try {
      await compareRuns(subjects, () =>
        pick([['show', label(), fraction()], ['show', label(), 0.5], ['pulse', label()], ['hide']]),
      )
    } finally {
      for (const [stream, real] of faked) Object.assign(stream, real)
    }
  })
})

test("gauge 1's template is refused at once if an item has an unknown type", () => {
  expect(() => new GaugeV1({ template: [{ type: 'bar' }] })).toThrow(/template item.*completionbar/)
})
