// The runs on which the time left is judged. A run is a list of [milliseconds from the start, amount done then].
const { readdirSync } = require('node:fs')
const { createRandom, seeds } = require('../../testing/helpers/random')

const SEEDS = 5

/** A stream of chunks, ten a second. `speedAt` gets the share of the time that has passed, and the milliseconds. */
function stream({ fraction }, length, speedAt) {
  const run = []
  for (let time = 100; time <= length; time += 100)
    run.push([time, Math.round(1e5 * speedAt(time / length, time) * (0.6 + 0.8 * fraction()))])
  return run
}

/** Workers that each finish one job after another. */
function workers(count, length, jobTime) {
  const run = []
  const freeAt = Array(count).fill(0)
  while (Math.min(...freeAt) < length) {
    const worker = freeAt.indexOf(Math.min(...freeAt))
    freeAt[worker] += jobTime()
    run.push([Math.round(freeAt[worker]), 1])
  }
  return run.sort(([a], [b]) => a - b)
}

const between = ({ fraction }, least, most) => least + fraction() * (most - least)
const normal = ({ fraction }) => Math.sqrt(-2 * Math.log(1 - fraction())) * Math.cos(2 * Math.PI * fraction())

function changeOfSpeed(random, length, factor) {
  const at = between(random, 0.2, 0.5)
  return stream(random, length, (share) => (share < at ? 1 : factor))
}

const KINDS = {
  'Steady, with jitter': (random, length) => stream(random, length, () => 1),
  'A link whose speed wanders'(random, length) {
    const steps = between(random, 100, 300)
    let level = 0
    return stream(random, length, () => {
      level += -level / steps + 0.5 * Math.sqrt(2 / steps) * normal(random)
      return Math.exp(level)
    })
  },
  'A slow start'(random, length) {
    const ramp = between(random, 0.05, 0.12)
    return stream(random, length, (share) => Math.min(1, 0.05 + share / ramp))
  },
  'A pause of seconds for each batch'(random, length) {
    const [work, pause] = [between(random, 1000, 5000), between(random, 2000, 7000)]
    return stream(random, length, (_, time) => Number(time % (work + pause) < work)).filter(
      ([, size]) => size,
    )
  },
  'One long stall'(random, length) {
    const at = between(random, 0.2, 0.5)
    return stream(random, length, (share) => Number(share < at || share > at + 0.1)).filter(
      ([, size]) => size,
    )
  },
  'The speed falls for good': (random, length) => changeOfSpeed(random, length, between(random, 0.25, 0.5)),
  'The speed rises for good': (random, length) => changeOfSpeed(random, length, between(random, 2, 4)),
  'Eight workers in step, on jobs of 10 s': (random, length) =>
    workers(8, length, () => between(random, 9850, 10_150)),
  'Four workers, on jobs of uneven length': (random, length) =>
    workers(4, length, () => 1500 * Math.exp(0.8 * normal(random))),
  'Steps of 10 to 30 s': (random, length) => workers(1, 2 * length, () => between(random, 10_000, 30_000)),
}

/** Each kind of run, with its runs of 90 s to 10 min. Another `firstSeed` gives other runs of the same kinds. */
function allRuns(firstSeed = 0) {
  const madeUp = Object.entries(KINDS).map(([kind, make]) => [
    kind,
    seeds(SEEDS).map((seed) => {
      const random = createRandom(1000 * (firstSeed + seed) + kind.length)
      return make(random, between(random, 90_000, kind.startsWith('Steps') ? 300_000 : 600_000))
    }),
  ])
  const recorded = readdirSync(`${__dirname}/recorded`).map((file) => {
    const { job, run } = require(`./recorded/${file}`)
    return [`Recorded: ${job}`, [run.split(' ').map((pair) => pair.split(':').map(Number))]]
  })
  return [...madeUp, ...recorded]
}

module.exports = { allRuns }
