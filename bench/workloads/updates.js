const { timePerOperation } = require('../measure')

const TOTAL = 2e9
const BATCH = 100_000

function itemsOf(library, siblings) {
  const log = require(library)
  log.enableProgress()
  const group = log.newGroup('job')
  return Array.from({ length: siblings }, (_, index) => group.newItem(`item ${index}`, TOTAL))
}

function completeWork(library, siblings, batch) {
  const item = itemsOf(library, siblings).at(-1)
  return timePerOperation((count) => {
    for (let index = 0; index < count; index++) item.completeWork(1)
  }, batch)
}

function completeWorkInTurn(siblings) {
  const items = itemsOf('gaugekit', siblings)
  return timePerOperation((count) => {
    for (let index = 0; index < count; index++) items[index % siblings].completeWork(1)
  }, 500_000)
}

const peers = {
  npmlog: () => completeWork('npmlog', 1, BATCH),
  'cli-progress'() {
    const bar = new (require('cli-progress').SingleBar)({})
    bar.start(TOTAL, 0)
    return timePerOperation((count) => {
      for (let index = 0; index < count; index++) bar.increment()
    }, BATCH)
  },
  progress() {
    const bar = new (require('progress'))(':bar :percent', { total: TOTAL, width: 20 })
    return timePerOperation((count) => {
      for (let index = 0; index < count; index++) bar.tick()
    }, BATCH)
  },
}

module.exports = [
  {
    name: 'One update, bar on',
    unit: 'ns',
    output: 'pty',
    rounds: 11,
    ours: {
      completeWork: () => completeWork('gaugekit', 1, BATCH),
      advance() {
        const gauge = new (require('gaugekit/gauge'))()
        gauge.show({ section: 'job', done: 0, total: TOTAL })
        return timePerOperation((count) => {
          for (let index = 0; index < count; index++) gauge.advance()
        }, BATCH)
      },
      track() {
        const log = require('gaugekit')
        log.configure({ progress: 'tree' })
        const values = Array.from({ length: 5_000_000 }, () => 1)
        return timePerOperation(() => {
          let sum = 0
          for (const value of log.track(values, { name: 'job' })) sum += value
          return sum
        }, values.length)
      },
    },
    peers,
    targets: { npmlog: 3, 'cli-progress': 3, progress: 3 },
    floors: { track: { progress: 1.3 } },
  },
  {
    name: 'One update among siblings',
    unit: 'ns',
    output: 'pty',
    ours: {
      '5,000': () => completeWork('gaugekit', 5000, BATCH),
      '500,000': () => completeWork('gaugekit', 500_000, BATCH),
      '5,000, each in turn': () => completeWorkInTurn(5000),
      '500,000, each in turn': () => completeWorkInTurn(500_000),
    },
    peers: { 'npmlog, 5,000': () => completeWork('npmlog', 5000, 100) },
    targets: { 'npmlog, 5,000': 100 },
  },
]
