// What a new CLI does: a spinner, JSON lines, many small tasks, and a child's output.
const { once } = require('node:events')
const { writeSync } = require('node:fs')
const { timeLines, timeToFirstFrame } = require('../measure')

const FILE = 'dist/index.js'
const TASKS = 100_000
const SPINNER = /\x1b\[\d+m[⠀-⣿]/

const reporterWith = (options) => require('@gaugekit/log/reporter').createReporter(options)
const loggerWith = (options) => require('@gaugekit/log').createLogger(options)
const linesOf = (logger) => timeLines((index) => logger.info('wrote %s in %d ms', FILE, index))
const prefixedLinesOf = (log) => timeLines((index) => log.info('build', 'wrote %s in %d ms', FILE, index))

function pino() {
  const create = require('pino')
  return create(
    { base: undefined, timestamp: create.stdTimeFunctions.isoTime },
    create.destination({ dest: 2, sync: true }),
  )
}
const FIELDS = { module: 'build', attempt: 2 }

/** Node's ES module loader is started first, as it would be in a program that imports. */
const afterImport = (name, show) => async () => {
  await import('data:text/javascript,')
  return timeToFirstFrame(SPINNER, async () => show(await import(name)))
}
const afterRequire = (name, show) => () => timeToFirstFrame(SPINNER, () => show(require(name)))

/** Nanoseconds a task, after a run that warms up. */
async function perTask(run, count = TASKS) {
  const values = Array.from({ length: count }, (_, index) => index)
  await run(values)
  const start = performance.now()
  await run(values)
  return ((performance.now() - start) * 1e6) / count
}
const nothing = async () => {}

const FLOOD = `const block = Buffer.alloc(1e6, 'compiled src/components/button/index.ts in 12 ms, with 0 warnings'.padEnd(79) + '\\n')
for (let count = 0; count < 100; count++) process.stdout.write(block)`

async function milliseconds(run) {
  const start = performance.now()
  await run()
  return performance.now() - start
}

module.exports = [
  {
    name: "require, and a spinner's first coloured frame",
    unit: 'ms',
    output: 'pty',
    rounds: 21,
    ours: { reporter: afterRequire('@gaugekit/log/reporter', (reporter) => reporter.start('job')) },
    peers: { nanospinner: afterRequire('nanospinner', ({ createSpinner }) => createSpinner('job').start()) },
    targets: { nanospinner: 0.5 },
  },
  {
    name: "import, and a spinner's first coloured frame",
    unit: 'ms',
    output: 'pty',
    rounds: 21,
    ours: { reporter: afterImport('@gaugekit/log/reporter', (module) => module.default.start('job')) },
    peers: {
      'yocto-spinner': afterImport('yocto-spinner', (module) => module.default({ text: 'job' }).start()),
      nanospinner: afterImport('nanospinner', ({ createSpinner }) => createSpinner('job').start()),
    },
    targets: { 'yocto-spinner': 1, nanospinner: 0.5 },
  },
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
    targets: { pino: 1.3 },
  },
  {
    name: 'A JSON line from a child with fields',
    unit: 'ns',
    output: 'file',
    rounds: 7,
    ours: { reporter: () => linesOf(reporterWith({ format: 'json' }).child(FIELDS)) },
    peers: { pino: () => linesOf(pino().child(FIELDS)) },
    targets: { pino: 1.1 },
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
    unit: 'ns',
    output: 'pty',
    rounds: 11,
    ours: { reporter: () => perTask((values) => reporterWith().map(values, nothing, { name: 'job' })) },
    peers: {
      async 'p-map'() {
        const { default: pMap } = await import('p-map')
        return perTask((values) => pMap(values, nothing, { concurrency: 8 }))
      },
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
    targets: { 'p-map': 1 / 1.5 },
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
  {
    name: "100 MB of a child's output",
    unit: 'ms',
    output: 'pty',
    rounds: 11,
    ours: {
      'exec, tail showing'() {
        const task = reporterWith().start('job')
        return milliseconds(() => task.exec(process.execPath, ['-e', FLOOD]))
      },
    },
    peers: {
      'draining the pipe': () =>
        milliseconds(() => {
          // Loaded at the top, this would bring in Node's streams ahead of the start-up workloads.
          const { spawn } = require('node:child_process')
          const child = spawn(process.execPath, ['-e', FLOOD])
          child.stdout.resume()
          return once(child, 'close')
        }),
    },
    targets: { 'draining the pipe': 1 / 1.5 },
  },
]
