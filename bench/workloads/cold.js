// What a CLI meets: a fresh process, no warm-up, and inputs that vary.
const { bundleSize, fileOf, milliseconds, perLine, timeToFirstFrame } = require('../measure')
const { pino } = require('../peers')

const TASKS = 100_000
const SPINNER = /\x1b\[\d+m[⠀-⣿]/
const REPORTER = 'gaugekit/reporter'

const withFields = (logger) => perLine((file, ms) => logger.info({ file, ms }, 'wrote'))
const childReporter = (options) => require(REPORTER).createReporter(options).child({ module: 'build' })

const childPino = () => pino().child({ module: 'build' })

async function perTask(run) {
  const values = Array.from({ length: TASKS }, (_, index) => index)
  return ((await milliseconds(() => run(values))) * 1e6) / TASKS
}

const nothing = async () => {}

/** Node's ES module loader is started first, as it would be in a program that imports. */
const afterImport =
  (name, show, pattern = SPINNER, stream = 'stderr') =>
  async () => {
    await import('data:text/javascript,')
    return timeToFirstFrame(pattern, async () => show(await import(name)), stream)
  }

const SPINNERS = {
  ora: afterImport('ora', (module) => module.default({ text: 'job', discardStdin: false }).start()),
  async 'listr2 and execa'() {
    await import('data:text/javascript,')
    const show = async () => {
      const [{ Listr }] = await Promise.all([import('listr2'), import('execa')])
      new Listr([{ title: 'job', task: () => new Promise(() => {}) }]).run()
    }
    return timeToFirstFrame(SPINNER, show, 'stdout')
  },
  tasuku: afterImport(
    'tasuku',
    (module) => void module.default('job', () => new Promise(() => {})),
    /job/,
    'stdout',
  ),
  listr2: afterImport(
    'listr2',
    ({ Listr }) => void new Listr([{ title: 'job', task: () => new Promise(() => {}) }]).run(),
    SPINNER,
    'stdout',
  ),
}

const FLOOD = `const lines = Array.from({ length: 23_810 }, (_, index) => ('compiled src/part-' + index + '.ts in ' + index % 977 + ' ms').padEnd(41) + '\\n')
const block = Buffer.from(lines.join(''))
for (let count = 0; count < 100; count++) process.stdout.write(block)`

async function perCommand(run) {
  const took = await milliseconds(async () => {
    for (let count = 0; count < 150; count++) await run('true')
  })
  return took / 150
}

function spawned(command, args = []) {
  // Loaded at the top, these would bring in Node's streams ahead of the start-up workloads.
  const child = require('node:child_process').spawn(command, args)
  child.stdout.resume()
  return require('node:events').once(child, 'close')
}

module.exports = [
  {
    name: 'import, and one info line',
    unit: 'ms',
    output: 'pty',
    rounds: 21,
    ours: { reporter: afterImport(REPORTER, (module) => module.default.info('ready'), /ready/) },
    peers: {},
  },
  {
    name: "import, and a spinner's first coloured frame",
    needsNode22: true,
    unit: 'ms',
    output: 'pty',
    rounds: 21,
    ours: { reporter: afterImport(REPORTER, (module) => module.default.start('job')) },
    peers: SPINNERS,
    targets: { ora: 2 },
  },
  {
    name: 'Cold: a line with fields from a child, as JSON',
    unit: 'ns',
    output: 'file',
    rounds: 9,
    ours: { reporter: () => withFields(childReporter({ format: 'json' })) },
    peers: { pino: () => withFields(childPino()) },
    targets: { pino: 1 },
  },
  {
    name: 'Cold: a line with fields from a child, as text',
    unit: 'ns',
    output: 'file',
    rounds: 9,
    ours: { reporter: () => withFields(childReporter()) },
    peers: { "pino's JSON": () => withFields(childPino()) },
    targets: { "pino's JSON": 1 },
  },
  {
    name: "Cold: a process's first map, over 100,000 empty tasks",
    unit: 'ns',
    output: 'pty',
    rounds: 15,
    ours: {
      reporter() {
        const reporter = require(REPORTER)
        return perTask((values) => reporter.map(values, nothing, { name: 'job' }))
      },
    },
    peers: {},
  },
  {
    name: 'Cold: a map of 100,000 that goes wrong',
    unit: 'ms',
    output: 'pty',
    rounds: 3,
    ours: {
      'all fail': () =>
        milliseconds(() =>
          require(REPORTER)
            .map(
              Array.from({ length: TASKS }, (_, index) => fileOf(index)),
              (file) => Promise.reject(new Error(`no ${file}`)),
              { stopOnError: false },
            )
            .catch(nothing),
        ),
      'all are aborted': () =>
        milliseconds(() => {
          const wait = (_, { signal }) =>
            new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))
          const job = (index, task) =>
            index === TASKS - 1 ? Promise.reject(new Error('no')) : wait(index, task)
          return require(REPORTER).map(Array(TASKS).keys(), job, { concurrency: Infinity }).catch(nothing)
        }),
    },
    peers: {},
  },
  {
    name: "Cold: a line under the logger's live tree",
    unit: 'ns',
    output: 'pty',
    rounds: 11,
    ours: {
      log() {
        const log = require('gaugekit').createLogger({ progress: 'tree' })
        log.newGroup('job').newItem('part', 10).completeWork(5)
        return perLine((file, ms) => log.info('build', 'wrote %s in %d ms', file, ms))
      },
    },
    peers: {
      'console.error, with no tree': () =>
        perLine((file, ms) => console.error('info build wrote %s in %d ms', file, ms)),
    },
    targets: { 'console.error, with no tree': 1 },
  },
  {
    name: 'Cold: 100 MB through exec, in lines of 42 bytes',
    unit: 'ms',
    output: 'pty',
    rounds: 11,
    ours: {
      'exec, tail showing'() {
        const task = require(REPORTER).start('job')
        return milliseconds(() => task.exec(process.execPath, ['-e', FLOOD]))
      },
    },
    peers: { 'draining the pipe': () => milliseconds(() => spawned(process.execPath, ['-e', FLOOD])) },
    floors: { 'exec, tail showing': { 'draining the pipe': 0.6 } },
  },
  {
    name: 'Cold: 150 runs of true through exec',
    needsNode22: true,
    unit: 'ms',
    output: 'pty',
    rounds: 7,
    ours: {
      exec() {
        const task = require(REPORTER).start('job')
        return perCommand((command) => task.exec(command))
      },
    },
    peers: { execa: async () => perCommand((await import('execa')).execa), spawn: () => perCommand(spawned) },
    targets: { execa: 1.4 },
  },
  {
    name: 'A minified hello-world bundle',
    unit: 'kB',
    output: 'file',
    rounds: 1,
    ours: {
      reporter: () =>
        bundleSize(`import reporter from '${REPORTER}'; await reporter.task('Hello', () => {})`),
    },
    peers: {
      listr2: () =>
        bundleSize("import { Listr } from 'listr2'; await new Listr([{ title: 'Hello', task() {} }]).run()"),
      'listr2 and execa': () =>
        bundleSize(
          "import { Listr } from 'listr2'; import { execa } from 'execa'; await new Listr([{ title: 'Hello', task: () => execa('true') }]).run()",
        ),
      'tasuku and tinyexec': () =>
        bundleSize(
          "import task from 'tasuku'; import { x } from 'tinyexec'; await task('Hello', async () => x('true'))",
        ),
      'cli-progress': () =>
        bundleSize("import { SingleBar } from 'cli-progress'; new SingleBar({}).start(1, 0)"),
      ora: () => bundleSize("import ora from 'ora'; ora('Hello').start().succeed()"),
    },
  },
]
