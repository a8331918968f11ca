const { writeSync } = require('node:fs')
const { timeLines } = require('../measure')

const FILE = 'dist/index.js'

function npmlogLines(library, prepare = () => {}) {
  const log = require(library)
  prepare(log)
  return timeLines((index) => log.info('build', 'wrote %s in %d ms', FILE, index))
}

function consolaLines() {
  const consola = require('consola')
    .createConsola({ level: 3, stdout: process.stderr, throttle: 0 })
    .withTag('build')
  return timeLines((index) => consola.info('wrote %s in %d ms', FILE, index))
}

const quiet = (log) => {
  log.level = 'warn'
}

const withBar = (log) => {
  log.enableProgress()
  log.newItem('job', 10).completeWork(5)
}

module.exports = [
  {
    name: 'A log line to a file',
    unit: 'ns',
    output: 'file',
    rounds: 11,
    ours: {
      gaugekit: () => npmlogLines('gaugekit'),
      'maxRecordSize = 0': () => npmlogLines('gaugekit', (log) => Object.assign(log, { maxRecordSize: 0 })),
    },
    peers: {
      npmlog: () => npmlogLines('npmlog'),
      pino() {
        const pino = require('pino')
        const log = pino(pino.destination({ dest: 2, sync: true }))
        return timeLines((index) => log.info('wrote %s in %d ms', FILE, index))
      },
      consola: consolaLines,
      'fs.writeSync': () => timeLines((index) => writeSync(2, `info build wrote ${FILE} in ${index} ms\n`)),
    },
    targets: { npmlog: 3, pino: 1 },
  },
  {
    name: 'A log line below the level',
    unit: 'ns',
    output: 'file',
    ours: {
      recorded: () => npmlogLines('gaugekit', quiet),
      'maxRecordSize = 0': () =>
        npmlogLines('gaugekit', (log) => Object.assign(log, { level: 'warn', maxRecordSize: 0 })),
    },
    peers: { npmlog: () => npmlogLines('npmlog', quiet) },
    targets: { npmlog: 1.5 },
  },
  {
    name: 'A log line while a bar is live',
    unit: 'ns',
    output: 'pty',
    ours: { gaugekit: () => npmlogLines('gaugekit', withBar) },
    peers: {
      npmlog: () => npmlogLines('npmlog', withBar),
      'cli-progress'() {
        const bars = new (require('cli-progress').MultiBar)({})
        bars.create(10, 5)
        // log() only queues, so update() is what puts the line on the screen.
        return timeLines((index) => {
          bars.log(`info build wrote ${FILE} in ${index} ms\n`)
          bars.update()
        })
      },
      'consola, with no bar': consolaLines,
    },
  },
]
