// The CPU that a display takes while the program mostly waits.
const { setTimeout: sleep } = require('node:timers/promises')

const SECONDS = 10
const NAMES = ['lodash', 'react', 'typescript', 'esbuild', 'rollup', 'prettier', 'eslint', 'webpack']
const sizeOf = (index) => (index + 3) * 5e6

/** The percentage of one core that the process takes, from the first frame on. */
async function cpuWhile(update) {
  const before = process.cpuUsage()
  if (update) setInterval(update, 20)
  await sleep(SECONDS * 1000)
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1e4 / SECONDS
}

const feed = (add) => () => {
  for (const index of NAMES.keys()) add(index, 10_000 + Math.floor(Math.random() * 20_000))
}

const shared = { needsNode22: true, unit: '%', output: 'pty', rounds: 3 }

module.exports = [
  {
    ...shared,
    name: 'Running cost: one spinner',
    ours: {
      reporter() {
        require('gaugekit/reporter').start('Installing')
        return cpuWhile()
      },
    },
    peers: {
      async ora() {
        const { default: ora } = await import('ora')
        ora('Installing').start()
        return cpuWhile()
      },
    },
    targets: { ora: 1 },
  },
  {
    ...shared,
    name: 'Running cost: eight bars',
    ours: {
      reporter() {
        const reporter = require('gaugekit/reporter')
        const tasks = NAMES.map((name, index) =>
          reporter.start(name, { total: sizeOf(index), unit: 'bytes' }),
        )
        return cpuWhile(feed((index, bytes) => tasks[index].advance(bytes)))
      },
    },
    peers: {
      'cli-progress'() {
        const { MultiBar } = require('cli-progress')
        const multi = new MultiBar({ format: '{name} {bar} {percentage}% {value}/{total} {eta}s' })
        const bars = NAMES.map((name, index) => multi.create(sizeOf(index), 0, { name }))
        return cpuWhile(feed((index, bytes) => bars[index].increment(bytes)))
      },
    },
    targets: { 'cli-progress': 0.5 },
  },
]
