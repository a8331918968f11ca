// What a new CLI does: lines and many small tasks, once the code is warm.
const { writeSync } = require('node:fs')
const { milliseconds, timeLines } = require('../measure')
const { pino } = require('../peers')

const FILE = 'dist/index.js'
const TASKS = 100_000

const reporterWith = (options) => require('gaugekit/reporter').createReporter(options)
const loggerWith = (options) => require('gaugekit').createLogger(options)
const linesOf = (logger) => timeLines((index) => logger.info('wrote %s in %d ms', FILE, index))
const prefixedLinesOf = (log) => timeLines((index) => log.info('build', 'wrote %s in %d ms', FILE, index))

const FIELDS = { module: 'build', attempt: 2 }

/** Nanoseconds a task, after a run that warms up. */
async function perTask(run, count = TASKS) {
  const values = Array.from({ length: count }, (_, index) => index)
  await run(values)
  return ((await milliseconds(() => run(values))) * 1e6) / count
}
const nothing = async () => {}

module.exports = [
  {
    name: 'A JSON line to a file',
    unit: 'ns',
    output: 'file',
    rounds: 7,
    ours: {
      reporter: () => linesOf(reporterWith({ format: 'json' })),
      log: () => prefixedLinesOf(loggerWith({ format: 'json' })),
    },
    peers: { pino: () => linesOf(pino()) },
    targets: { pino: 1 },
  },
  {
    name: 'A JSON line from a child with fields',
    unit: 'ns',
    output: 'file',
    rounds: 7,
    ours: { reporter: () => linesOf(reporterWith({ format: 'json' }).child(FIELDS)) },
    peers: { pino: () => linesOf(pino().child(FIELDS)) },
    targets: { pino: 1 },
  },
  {
    name: "A reporter's text line to a file",
    unit: 'ns',
    output: 'file',
    rounds: 11,
    ours: { reporter: () => linesOf(reporterWith()) },
    peers: { 'fs.writeSync': () => timeLines((index) => writeSync(2, `wrote ${FILE} in ${index} ms\n`)) },
    targets: { 'fs.writeSync': 0.7 },
  },
  ...Object.entries({
    reporter: (redact) => linesOf(reporterWith({ redact })),
    log: (redact) => prefixedLinesOf(loggerWith({ redact })),
  }).map(([face, lines]) => ({
    name: `A line with no secret, under redaction: ${face}`,
    unit: 'ns',
    output: 'file',
    rounds: 7,
    ours: { 'redact: true': () => lines(true) },
    peers: { 'no redaction': () => lines(false) },
    targets: { 'no redaction': 1 / 1.4 },
  })),
  {
    name: 'map over 100,000 empty async tasks',
    needsNode22: true,
    unit: 'ns',
    output: 'pty',
    rounds: 11,
    ours: { reporter: () => perTask((values) => reporterWith().map(values, nothing, { name: 'job' })) },
    peers: {
      async 'listr2, over 100'() {
        const { Listr } = await import('listr2')
        const run = (values) =>
          new Listr(
            values.map((value) => ({ title: String(value), task: nothing })),
            { concurrent: 8 },
          ).run()
        return perTask(run, 100)
      },
    },
  },
  {
    name: 'A line under a live tree',
    unit: 'ns',
    output: 'pty',
    rounds: 11,
    ours: {
      reporter() {
        const reporter = reporterWith()
        reporter.start('job').start('part', { total: 10 }).advance(5)
        return linesOf(reporter)
      },
    },
    peers: {
      'console.error, with no tree': () =>
        timeLines((index) => console.error('wrote %s in %d ms', FILE, index)),
    },
    targets: { 'console.error, with no tree': 1 },
  },
]
