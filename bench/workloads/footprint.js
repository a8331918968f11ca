const { heapGrowth, heapUsed } = require('../measure')

const STEPS = 2000

/** Bytes a second to the terminal, for a job that takes one step a millisecond. */
async function traffic(step) {
  const start = performance.now()
  for (let done = 0; done < STEPS; done++) {
    step(done)
    await new Promise((resolve) => setTimeout(resolve, 1))
  }
  return process.stderr.bytesWritten / ((performance.now() - start) / 1000)
}

function gaugeTraffic(library) {
  const gauge = new (require(library))()
  return traffic((done) => gauge.show('job', done / STEPS))
}

/** Bytes a second that were sent, and that as many frames would take if each were as large as the largest. */
async function spinnerTraffic() {
  const { setTimeout: sleep } = require('node:timers/promises')
  const all = require('gaugekit/reporter').start('Build')
  for (let index = 1; index < 20; index++) all.start(`package-${index}`, { total: 10 }).advance(index % 10)
  await sleep(1500)
  const frames = []
  let before = process.stderr.bytesWritten
  for (const end = performance.now() + 4000; performance.now() < end; before = process.stderr.bytesWritten) {
    await sleep(5)
    if (process.stderr.bytesWritten > before) frames.push(process.stderr.bytesWritten - before)
  }
  return {
    sent: frames.reduce((sum, bytes) => sum + bytes) / 4,
    whole: (frames.length * Math.max(...frames)) / 4,
  }
}

/** Progress is off, so nothing but the program reads the tree. */
const aMillion = (job) => () => {
  const log = require('gaugekit')
  return heapGrowth(async () => {
    for (let index = 0; index < 1e6; index++) await job(log)
  })
}

module.exports = [
  {
    name: 'Bytes to the terminal',
    unit: 'B/s',
    output: 'pty',
    rounds: 3,
    ours: {
      'bar alone': () => gaugeTraffic('gaugekit/gauge'),
      'with numbers'() {
        const gauge = new (require('gaugekit/gauge'))()
        gauge.show({ section: 'job', done: 0, total: STEPS })
        return traffic(() => gauge.advance())
      },
    },
    peers: {
      gauge: () => gaugeTraffic('gauge'),
      'cli-progress'() {
        const bar = new (require('cli-progress').SingleBar)({})
        bar.start(STEPS, 0)
        return traffic(() => bar.increment())
      },
    },
  },
  {
    name: 'Bytes to the terminal, for 20 rows in which only the spinners move',
    unit: 'B/s',
    output: 'pty',
    rounds: 3,
    ours: { reporter: () => spinnerTraffic().then(({ sent }) => sent) },
    peers: { 'every frame whole': () => spinnerTraffic().then(({ whole }) => whole) },
    targets: { 'every frame whole': 3 },
  },
  {
    name: 'Heap growth',
    unit: 'MB',
    output: 'pty',
    rounds: 1,
    ours: {
      'ten million updates'() {
        const item = require('gaugekit').createLogger({ progress: 'tree' }).newItem('job', 3e7)
        return heapGrowth(() => {
          for (let index = 0; index < 1e7; index++) item.completeWork(1)
        })
      },
      'a million lines under a bar'() {
        const log = require('gaugekit').createLogger({ progress: 'line' })
        return heapGrowth(() => {
          for (let index = 0; index < 1e6; index++) log.info('build', 'line %d', index)
        })
      },
      'a million items': aMillion((log) => log.newItem('job', 1).finish()),
      'a million tracked promises': aMillion((log) => log.track(Promise.resolve())),
      'a million members of a map'() {
        const reporter = require('gaugekit/reporter')
        // The results take 8 MB, and go with the map, so the heap is read inside it.
        const values = Array(1e6).fill('job')
        const used = []
        const read = (_, { index }) => void ((index === 1e5 || index === 1e6 - 1) && used.push(heapUsed()))
        return reporter.map(values, read).then(() => used[1] - used[0])
      },
      'a million maps': aMillion((log) => log.map([1], () => {})),
      'a million runs of steps': aMillion((log) => log.steps([{ run() {} }])),
    },
    peers: {},
  },
]
