import { onTerminal, reporterOnTerminal } from '../../support'

function download(size, options) {
  const setUp = onTerminal(size, options)
  const install = setUp.log.newGroup('install')
  install.newItem('resolve', 1).finish()
  const fetch = install.newGroup('fetch', 2)
  install.newItem('extract', 10)
  const lodash = fetch.newStream('lodash', 2_000_000).resume()
  const scan = fetch.newItem('日本語 with a name that is far too long for the column')
  lodash.tracker.completeWork(0)
  scan.completeWork(0)
  for (let step = 0; step < 50; step++) {
    setUp.clock.block(100)
    scan.completeWork(3)
    setUp.clock.block(50)
    lodash.tracker.completeWork(15_000)
  }
  return setUp
}

test('at 80 columns', async () => {
  expect(await download({ columns: 80 }).nextFrame()).toEqual([
    '* install     ━━━━━━━━────────────────   34%            1/3            53s left',
    '└ * fetch     ━━━━╸───────────────────   18%            0/2            33s left',
    '  ├ * lodash  ━━━━━━━━━───────────────   37%  750 kB/2.0 MB  100 kB/s  13s left',
    '  └ * 日本語 with a name …ong for the column            150      20/s',
  ])
})

test('at 40 columns', async () => {
  expect(await download({ columns: 40 }).nextFrame()).toEqual([
    '* install     ━━━━━━╸────────────   34%',
    '└ * fetch     ━━━╸───────────────   18%',
    '  ├ * lodash  ━━━━━━━────────────   37%',
    '  └ * 日本語 with … the column  150',
  ])
})

test('in ASCII, for a CJK locale', async () => {
  expect(await download({ columns: 60 }, { env: { LANG: 'zh_CN.UTF-8' } }).nextFrame()).toEqual([
    '| install       ====--------   34%            1/3  53s left',
    '`- | fetch      ==----------   18%            0/2  33s left',
    '   |- | lodash  ====--------   37%  750 kB/2.0 MB  13s left',
    '   `- | 日本語 with ..r the column            150',
  ])
})

test('fits every width, and has no colour under NO_COLOR', async () => {
  for (const columns of [2, 3, 5, 9, 16, 17, 23, 30, 55, 70, 120, 200]) {
    const { terminal, nextFrame } = download({ columns }, { env: { NO_COLOR: '1', LANG: 'C.UTF-8' } })
    await nextFrame()
    const rows = terminal.text().split(/\x1b\[[\d;?]*[A-Za-z]|[\r\n]/)
    expect(Math.max(...rows.map((row) => row.replace('日本語', '123456').length))).toBeLessThan(columns)
    expect(terminal.text()).not.toMatch(/\x1b\[[\d;]*m/)
  }
})

test.each([
  [80, 0, 'Installing dependencies', '* Installing dependencies'],
  [80, 10, 'Installing dependencies', '* Installing dependencies  ────────────────────    0%   0/10'],
  [
    80,
    10,
    '@acme/design-system-tokens-for-the-web',
    '* design-system-tokens-for-the-web   ──────────    0%   0/10',
  ],
  [30, 0, '@acme/design-system-tokens-for-the-web', '* design-system…s-for-the-web'],
])(
  'in %d columns with a total of %d, %s has the room that its numbers leave',
  async (columns, total, name, row) => {
    const { log, nextFrame } = onTerminal({ columns })
    log.newItem(name, total)
    expect(await nextFrame()).toEqual([row])
  },
)

test('a long name stands still as the digits change', async () => {
  const { log, nextFrame } = onTerminal()
  const { tracker } = log.newStream('x'.repeat(100), 2e9)
  const starts = new Set()
  for (let amount = 1; amount < 1e9; amount *= 7) {
    tracker.completeWork(amount)
    starts.add((await nextFrame())[0].search(/[━╸─]/))
  }
  expect(starts.size).toBe(1)
})

test('at 200 columns a long name and its status are both whole', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 200 })
  const [name, status] = ['n'.repeat(49), 'resolving the dependencies of a package with a long name']
  reporter.start(name, { total: 4 }).status = status
  expect((await after(100))[0]).toMatch(new RegExp(`^\\* ${name} {2}─{40} .* ${status}$`))
})

test('a status that changes moves no number', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 100 })
  const task = reporter.start('Lint', { total: 4 })
  const columns = new Set()
  for (const status of ['a.js', 'src/components/b.js', '', 'c.js']) {
    task.status = status
    columns.add((await after(100))[0].indexOf('%'))
  }
  expect(columns.size).toBe(1)
})

test('the bar gets its room back after a passing status, but not each time that the status returns', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 80 })
  const task = reporter.start('Fetch', { total: 4 })
  const barAfter = async (status, milliseconds) => {
    task.status = status
    const [row] = await after(milliseconds)
    return row.match(/─+/)[0].length
  }
  const whole = await barAfter('', 200)
  const short = await barAfter('attempt 2/2', 200)
  expect(short).toBeLessThan(whole)
  expect(await barAfter('', 4000)).toBe(short)
  expect(await barAfter('', 2000)).toBe(whole)
  expect(await barAfter('attempt 2/2', 200)).toBe(short)
  expect(await barAfter('', 20_000)).toBe(short)
})
