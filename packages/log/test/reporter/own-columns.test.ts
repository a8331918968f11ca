import { deferred, pipedReporter, reporterOnTerminal } from '../support'

const mebibytes = ({ done }) => `${(done / 2 ** 20).toFixed(1)} MiB`

describe('theme.columns', () => {
  test('come in their order, line up, and are as wide as their widest cell so far', async () => {
    const columns = [mebibytes, 'bar', (_, task) => task.note, 'percent', 'elapsed']
    const { reporter, after } = reporterOnTerminal({ columns: 60 }, { theme: { columns } })
    const [large, small] = [reporter.start('large', { total: 2 ** 28 }), reporter.start('small')]
    large.done = 2 ** 27
    small.done = 2 ** 20
    expect(await after(1000)).toEqual([
      '* large  128.0 MiB  ━━━━━━━━━━━━━━╸──────────────   50%  1s',
      '* small    1.0 MiB                                       1s',
    ])
    large.finish()
    small.note = '2 errors'
    expect((await after(50))[1]).toBe('* small    1.0 MiB                       2 errors        1s')
  })

  test.each([
    [50, /50% +first +second$/],
    [26, /50% +first$/],
    [18, /50%$/],
  ])('in %d columns lose the last first', async (width, row) => {
    const theme = { columns: ['percent', () => 'first', () => 'second'] }
    const { reporter, after } = reporterOnTerminal({ columns: width }, { theme })
    reporter.start('Job', { total: 2 }).advance()
    expect((await after(100))[0]).toMatch(row)
  })

  test('give back the room of one wide value', async () => {
    const theme = { columns: [(_, task) => task.note, 'percent', 'count'] }
    const { reporter, after } = reporterOnTerminal({ columns: 50 }, { theme })
    const task = Object.assign(reporter.start('Job', { total: 2 }), { note: 'x'.repeat(36) })
    expect((await after(100))[0]).toMatch(/x +0%$/)
    task.note = 'x'
    expect(await after(2100)).toEqual(['* Job  x    0%  0/2'])
  })

  test('decide what a plain line holds, and in which order', () => {
    const { reporter, clock, lines } = pipedReporter({ theme: { columns: [() => 'own', 'bar', 'elapsed'] } })
    reporter.start('Job', { total: 2 }).advance()
    clock.tick(5000)
    expect(lines()[1]).toBe('  Job: own, 50%, 5s')
  })

  test('that throw give one warning and an empty cell', async () => {
    const { reporter, after } = reporterOnTerminal(
      { columns: 40 },
      { theme: { columns: ['count', () => JSON.parse('')] } },
    )
    reporter.start('Job', { total: 2 })
    await after(200)
    expect((await after(200)).join('')).toMatch(/^▲ A column has thrown: [^▲]*\* Job +0\/2$/)
  })

  test.each([
    [() => Promise.reject(new Error('late')), '▲ A column has thrown: late'],
    [async () => 'text', '▲ A column has returned a promise, and has to return text'],
  ])('that are async give one warning', async (column, warning) => {
    const { reporter, after } = reporterOnTerminal({ columns: 80 }, { theme: { columns: ['count', column] } })
    reporter.start('Job', { total: 2 })
    await after(200)
    expect(await after(200)).toEqual([warning, '* Job  0/2'])
  })

  test('stay text, lose their secrets, and join the lines in CI', () => {
    const theme = { columns: [() => 'hunter2\x1b[2J\nx', () => Number.NaN] }
    const { reporter, clock, lines } = pipedReporter({ theme, redact: ['hunter2'] })
    reporter.start('Job', { total: 2 })
    clock.tick(5000)
    expect(lines()[1]).toBe('  Job: ***\\x1b[2J x')
  })

  test.each([
    { columns: ['speed'] },
    { columns: 'bar' },
    { bar: 'thin' },
    { bar: { complete: '##', remaining: '.' } },
  ])('or a bar of %j is refused', (theme) =>
    expect(() => pipedReporter({ theme })).toThrow(/^Invalid (columns|bar)/),
  )
})

test.each([
  [undefined, 'C.UTF-8', '━━━━╸───────'],
  ['line', 'C', '====--------'],
  ['blocks', 'C.UTF-8', '████▌·······'],
  [{ complete: '>', remaining: '_' }, 'C', '>>>>________'],
])('the bar %j under %s is %s', async (bar, LANG, drawn) => {
  const options = { env: { LANG }, theme: { bar, columns: ['bar'] } }
  const { reporter, after } = reporterOnTerminal({ columns: 20 }, options)
  reporter.start('Job', { total: 8 }).advance(3)
  expect((await after(100))[0].slice('* Job  '.length)).toBe(drawn)
})

test('a long name loses its middle, and no row its rate', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 80 })
  const task = reporter.start('ubuntu-24.04-desktop-amd64.iso.x', { total: 1e9, unit: 'bytes' })
  await after(950)
  task.advance(1e6)
  expect((await after(50))[0]).toMatch(/^\* ubuntu.*….*iso\.x .* 1.0 MB\/s +17m left$/)
})

test.each([
  ['files', '1/2 files', '2/2 files'],
  [5, '1/2', '2/2'],
])("a map's unit %j follows its count", async (unit, row, line) => {
  const { reporter, after } = reporterOnTerminal({ columns: 80 })
  const gate = deferred()
  reporter.map([1, gate.promise], (value) => value, { name: 'Lint', unit })
  expect((await after(100))[0].endsWith(row)).toBe(true)
  gate.resolve()
  expect((await after())[0]).toBe(`✔ Lint  ${line}  0.1s`)
})

test("bytes: 'binary' counts in KiB and MiB, on the row and on the final line", async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 80 }, { theme: { bytes: 'binary' } })
  const task = reporter.start('Copy', { total: 2 ** 21, unit: 'bytes' })
  await after(950)
  task.advance(2 ** 19)
  expect((await after(50))[0]).toMatch(/25% {2}512 KiB\/2.0 MiB {2}512 KiB\/s/)
  task.advance(3 * 2 ** 19)
  task.finish()
  expect(await after()).toEqual(['✔ Copy  2.0 MiB  1.0s'])
})
