// Judges the time left that each contender shows, twice a second over the middle 80% of each run, on a fake clock.
const { createClock } = require('../../testing/helpers/clock')
const { allRuns } = require('./runs')

const LOOK_EVERY_MS = 500
const TARGETS = { mean: 70, jumps: 3, belowRelease: 12 }
/** The Gauge of 0.3.0 on these runs, kind by kind. `GAUGEKIT=<a built checkout>` measures another release. */
const RELEASE = require('./release.json')
const ROOT = process.env.GAUGEKIT ?? `${__dirname}/../..`

const UNIT_SECONDS = { s: 1, m: 60, h: 3600, d: 86_400 }
const secondsIn = (text = '') =>
  [...text.matchAll(/(\d+)([smhd])/g)].reduce((sum, [, count, unit]) => sum + count * UNIT_SECONDS[unit], 0)

/** A terminal that only remembers the latest write. */
function screenOn(clock) {
  const stream = { isTTY: true, columns: 80, rows: 24, latest: '' }
  stream.write = (text) => {
    stream.latest = text
  }
  return { stream, clock, env: { TERM: 'xterm', NO_COLOR: '1' } }
}

/** Each gives the way to advance it, to read its seconds left (0 for none), and to end it. */
const CONTENDERS = {
  Gauge(total, clock) {
    const { stream, ...options } = screenOn(clock)
    const template = ['<', { type: 'eta' }, '>']
    const gauge = new (require(`${ROOT}/dist/gauge/entry`))(stream, { ...options, template })
    gauge.show({ done: 0, total })
    return {
      advance: (amount) => gauge.advance(amount),
      read: () => secondsIn(/<(.*)>/.exec(stream.latest)?.[1]),
      end: () => gauge.hide(),
    }
  },
  reporter(total, clock) {
    const options = screenOn(clock)
    const task = require(`${ROOT}/dist/log/entry/reporter`).createReporter(options).start('job', { total })
    return {
      advance: (amount) => task.advance(amount),
      read: () => secondsIn(/\w+(?= left)/.exec(options.stream.latest)?.[0]),
      end: () => task.finish(),
    }
  },
  'cli-progress'(total, clock) {
    const { now } = Date
    Date.now = clock.now
    const bar = new (require('cli-progress').SingleBar)({ stream: screenOn(clock).stream })
    bar.start(total, 0)
    return {
      advance: (amount) => bar.increment(amount),
      read: () => Number(bar.eta.getTime()) || 0,
      end() {
        bar.stop()
        Date.now = now
      },
    }
  },
  listr2(total, clock) {
    const { now } = Date
    Date.now = clock.now
    // The bar only reports to its task, so an empty object will do for that.
    const bar = new (require('listr2').ListrProgressBar)({}, { total })
    return {
      advance: (amount) => bar.increment(amount),
      read: () => Math.ceil((bar.eta ?? 0) / 1000),
      end() {
        Date.now = now
      },
    }
  },
}

/** The percentage of looks that were right, and of those at which the figure had jumped. A blank is wrong. */
function judge(start, run) {
  const clock = createClock()
  const contender = start(
    run.reduce((sum, [, amount]) => sum + amount, 0),
    clock,
  )
  const [length] = run.at(-1)
  let [looks, right, jumps, before, next] = [0, 0, 0, 0, 0]
  for (let time = LOOK_EVERY_MS; time <= 0.9 * length; time += LOOK_EVERY_MS) {
    for (; run[next][0] <= time; next++) {
      clock.tick(run[next][0] - clock.now())
      contender.advance(run[next][1])
    }
    clock.tick(time - clock.now())
    const [shown, truth] = [contender.read(), (length - time) / 1000]
    if (time >= 0.1 * length) {
      looks++
      if (shown && Math.abs(shown - truth) <= Math.max(truth / 4, 1)) right++
      if (shown && before && Math.abs(shown - before) > Math.max(before / 5, 2)) jumps++
    }
    before = shown
  }
  contender.end()
  return { right: (100 * right) / looks, jumps: (100 * jumps) / looks }
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length
const meanOf = (results) => ({
  right: mean(results.map(({ right }) => right)),
  jumps: mean(results.map(({ jumps }) => jumps)),
})

/** Prints the table. Gives false if the Gauge or the reporter misses a target. */
function compareTimeLeft() {
  const print = (title, cells) =>
    console.log(`  ${title.padEnd(56)}${cells.map((cell) => cell.padStart(14)).join('')}`)
  const table = allRuns(Number(process.env.FIRST_SEED ?? 0)).map(([kind, runs]) => ({
    kind,
    results: Object.values(CONTENDERS).map((start) => meanOf(runs.map((run) => judge(start, run)))),
  }))
  const means = Object.keys(CONTENDERS).map((_, index) => meanOf(table.map(({ results }) => results[index])))
  console.log('\nThe time left: the % of looks at which it is within a quarter of the truth')
  print('', [...Object.keys(CONTENDERS), 'Gauge 0.3.0'])
  for (const { kind, results } of table)
    print(kind, [...results.map(({ right }) => right.toFixed()), String(RELEASE[kind])])
  print(`The mean (target ${TARGETS.mean})`, [
    ...means.map(({ right }) => right.toFixed()),
    mean(Object.values(RELEASE)).toFixed(),
  ])
  print(
    `Jumps of a fifth and over 2 s (target ${TARGETS.jumps})`,
    means.map(({ jumps }) => jumps.toFixed(1)),
  )

  const misses = [
    ...means
      .slice(0, 2)
      .flatMap(({ right, jumps }) => (right < TARGETS.mean || jumps > TARGETS.jumps ? 'a target' : [])),
    ...table.flatMap(({ kind, results: [gauge] }) =>
      gauge.right < RELEASE[kind] - TARGETS.belowRelease ? kind : [],
    ),
  ]
  for (const miss of misses) console.log(`  MISSES: ${miss}`)
  return misses.length === 0
}

module.exports = { compareTimeLeft }
