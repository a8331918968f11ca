// Judges the time left that a contender shows, twice a second over the middle 80% of a run, on a fake clock.
const { createClock } = require('../../testing/helpers/clock')

const LOOK_EVERY_MS = 500
/** `GAUGEKIT=<a built checkout>` measures another release. */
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

/** Each returns the way to advance it, to read its seconds left (0 for none), and to end it. */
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
function scoreOf(shownSeconds, length) {
  let [looks, right, jumps] = [0, 0, 0]
  for (const [index, shown] of shownSeconds.entries()) {
    const time = (index + 1) * LOOK_EVERY_MS
    if (time < 0.1 * length || time > 0.9 * length) continue
    const [before, truth] = [shownSeconds[index - 1], (length - time) / 1000]
    looks++
    if (shown && Math.abs(shown - truth) <= Math.max(truth / 4, 1)) right++
    if (shown && before && Math.abs(shown - before) > Math.max(before / 5, 2)) jumps++
  }
  return { right: (100 * right) / looks, jumps: (100 * jumps) / looks }
}

/** Plays a run of [milliseconds from the start, amount done then] on a contender's bar. */
function judge(start, run) {
  const clock = createClock()
  const contender = start(
    run.reduce((sum, [, amount]) => sum + amount, 0),
    clock,
  )
  const [length] = run.at(-1)
  const looks = []
  for (let time = LOOK_EVERY_MS, next = 0; time <= 0.9 * length; time += LOOK_EVERY_MS) {
    for (; run[next][0] <= time; next++) {
      clock.tick(run[next][0] - clock.now())
      contender.advance(run[next][1])
    }
    clock.tick(time - clock.now())
    looks.push(contender.read())
  }
  contender.end()
  return scoreOf(looks, length)
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length
const meanOf = (results) => ({
  right: mean(results.map(({ right }) => right)),
  jumps: mean(results.map(({ jumps }) => jumps)),
})

function printRow(title, cells) {
  console.log(`  ${title.padEnd(56)}${cells.map((cell) => cell.padStart(14)).join('')}`)
}

module.exports = {
  CONTENDERS,
  judge,
  LOOK_EVERY_MS,
  mean,
  meanOf,
  printRow,
  ROOT,
  scoreOf,
  screenOn,
  secondsIn,
}
