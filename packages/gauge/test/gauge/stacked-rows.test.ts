import themes from '@gaugekit/gauge/themes'
import { setUp } from '../support'

const ENV = { LANG: 'C.UTF-8' }

function stack(statuses, columns = 80, options = {}) {
  const { newGauge, nextFrame, clock, terminal } = setUp({ columns })
  const gauges = statuses.map((status) => {
    const gauge = newGauge({ theme: undefined, env: ENV, ...options })
    gauge.show(status)
    return gauge
  })
  const frame = async () => (await nextFrame()).map((line) => line.replace(/[⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏]/, '*'))
  return { gauges, frame, clock, terminal }
}

const download = (section) => ({ section, done: 5e5, total: 2e6, unit: 'bytes' })

test('stacked gauges line up from their first frame together', async () => {
  const { terminal } = stack([download('a'), { section: 'a longer name', done: 1, total: 2 }])
  expect((await terminal.lines()).map((line) => line.slice(2))).toEqual([
    'a              ━━━━━────────────────   25%  500 kB/2.0 MB',
    'a longer name  ━━━━━━━━━━╸──────────   50%            1/2',
  ])
})

test('a time left that comes late, and a gauge that goes, move nothing', async () => {
  const { gauges, frame, clock } = stack([download('a'), download('a longer name')])
  const [before] = await frame()
  gauges[1].hide()
  clock.tick(500)
  gauges[0].advance(1000)
  const [after] = await frame()
  expect([after.slice(0, before.indexOf('%')), after]).toEqual([
    before.slice(0, before.indexOf('%')),
    expect.stringMatching(/left$/),
  ])
})

test('once all have gone, their widths are forgotten', async () => {
  const { gauges, frame } = stack([download('a longer name')])
  gauges[0].hide()
  gauges[0].show('a')
  expect((await frame())[0]).toMatch(/^\* a {2}━/)
})

test.each([
  [120, ['some/dir/model-00001-of-00002.bin', '500 kB']],
  [84, ['so…/model-00001-of-00002.bin', '500 kB']],
  [80, ['model-00001-of-00002.bin', '500 kB']],
  [68, ['model-00001…-00002.bin', '500 kB']],
  [56, ['model-00001-of-00002.bin', undefined]],
])('in %d columns two siblings still differ', async (columns, expected) => {
  const names = [1, 2].map((part) => `some/dir/model-0000${part}-of-00002.bin`)
  const [first, second] = await stack(names.map(download), columns).frame()
  expect(first).not.toBe(second)
  expect([first.split(' ')[1], first.match('500 kB')?.[0]]).toEqual(expected)
})

test('columns go before two names read alike, but not in vain', async () => {
  const around = (length) =>
    [1, 2].map((part) => download(`${'a'.repeat(length)}${part}${'b'.repeat(length)}`))
  expect((await stack(around(20)).frame())[0]).toMatch(/a1b.*25%$/)
  expect((await stack(around(90)).frame())[0]).toMatch(/a…b.*25% {2}500 kB/)
})

test('a total of 1 has no count, and a full bar has a tick', async () => {
  const { frame } = stack([{ section: 'Job', done: 1, total: 1, subsection: 'ok' }], 40)
  expect(await frame()).toEqual(['✔ Job  ━━━━━━━━━━  100%            ok'])
})

test('in ASCII, and with binary bytes', async () => {
  const { frame } = stack([download('a')], 70, { env: {}, bytes: 'binary' })
  expect(await frame()).toEqual(['- a  =====---------------   25%  488 KiB/1.9 MiB'])
  expect(() => stack([{}], 80, { bytes: 'iec' })).toThrow(/Invalid bytes.*'binary'/)
})

test("a program that has changed the default theme keeps gauge 5's cells", async () => {
  const theme = themes.getTheme('ASCII')
  theme.preProgressbar = '<'
  const [line] = await stack([download('a')], 80, { theme: { hasUnicode: false, hasColor: false } }).frame()
  theme.preProgressbar = '['
  expect(line).toMatch(/^<#+\.+\] .*25%.* a$/)
})
