import Gauge from '@gaugekit/gauge'
import { createRandom, createTerminal, runOnPty, saveProgram, seeds } from '@gaugekit/testing'

const template = [{ type: 'section' }]

test.each(seeds(30))('touched-up rows look as a fresh drawing of them does (seed %d)', async (seed) => {
  const { pick, list } = createRandom(seed)
  const PIECES = [
    'a',
    'b',
    '⠋',
    '⠙',
    '日',
    'e\u0301',
    '\x1b[36m',
    '\x1b[31m',
    '\x1b[39m',
    '\x1b[1m',
    '\x1b[22m',
    '\x1b[0m',
  ]
  const rows = list(8, 8, () => list(3, 8, () => pick(PIECES)))
  const show = (
    terminal,
    gauges = rows.map(() => new Gauge(terminal.stream, { ...terminal.options, template })),
  ) => {
    for (const [index, gauge] of gauges.entries()) gauge.show(`${rows[index].join('')}${'.'.repeat(40)}`)
    terminal.tick(50)
    return gauges
  }
  const terminal = createTerminal()
  const gauges = show(terminal)
  for (let frame = 0; frame < 8; frame++) {
    for (const row of [pick(rows), pick(rows)]) row[pick([...row.keys()])] = pick(PIECES)
    show(terminal, gauges)
    const fresh = createTerminal()
    const others = show(fresh)
    expect(await terminal.styledLines()).toEqual(await fresh.styledLines())
    for (const gauge of others) gauge.hide()
  }
  expect(terminal.text()).toContain('\x1bD')
  for (const gauge of gauges) gauge.hide()
})

function spin(count) {
  const gauges = Array.from(
    { length: count },
    () => new (require('@gaugekit/gauge'))({ template: [{ type: 'section' }] }),
  )
  let turns = 0
  const turn = () =>
    gauges.map((gauge, index) => gauge.show(`${'⠋⠙⠹'[turns % 3]} row ${index} ${'.'.repeat(50)}`))
  setInterval(() => turn(turns++), 40)
  process.on('SIGUSR1', () => console.log('last') ?? process.exit())
}

test('an Enter between touch-ups strands no row, at the bottom of the window too', async () => {
  const run = runOnPty(saveProgram(spin, 8), { rows: 14 })
  const frames = () => run.output().split('\x1b[?2026l').length
  const rows = async () => (await run.lines()).filter(Boolean).map((line) => line.slice(2, 7))
  await run.untilShown('row 7')
  for (let enters = 0; enters < 8; enters++) {
    run.type('\r')
    const before = frames()
    await run.until(() => frames() > before + 2)
  }
  await run.until(
    async () =>
      (await rows()).join() ===
      seeds(8)
        .map((index) => `row ${index}`)
        .join(),
  )
  run.kill('SIGUSR1')
  await run.exited
  expect([(await run.lines()).filter(Boolean), run.output().includes('\x1bD')]).toEqual([['last'], true])
})
