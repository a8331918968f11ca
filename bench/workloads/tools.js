// What a user feels: a whole run, from the imports to the last line.
const { milliseconds } = require('../measure')

const REPORTER = 'gaugekit/reporter'
const FILES = ['a.js', 'b.js', 'c.js']
const NAMES = ['Resolve', 'Build', 'Write']
const FLOOD = 'seq -f "compiled src/part-%g.ts" 200000'

/** Node's ES module loader is started first, as it would be in a program that imports. */
const whole = (program) => () => import('data:text/javascript,').then(() => milliseconds(program))

const awaits = (nest) => async () => {
  const reporter = require(REPORTER).createReporter({ nest })
  const loop = async () => {
    for (let index = 0; index < 1e6; index++) await index
  }
  return milliseconds(() => reporter.task('job', loop))
}

const inMap = (nest) => async () => {
  const reporter = require(REPORTER).createReporter({ nest })
  return (await milliseconds(() => reporter.map(Array(1e5).keys(), async () => {}))) * 10
}

module.exports = [
  {
    name: 'Tool: one captured command, then three side by side',
    needsNode22: true,
    unit: 'ms',
    output: 'pty',
    rounds: 21,
    ours: {
      reporter: whole(async () => {
        const { default: reporter } = await import(REPORTER)
        const find = (_, task) => task.exec('echo', FILES, { capture: true })
        const check = (found, task) =>
          task.map(found.split(' '), (file, each) => each.exec('echo', [file]), { keep: true })
        await reporter.run((task) =>
          task.steps([
            { name: 'Find', run: find },
            { name: 'Check', run: check },
          ]),
        )
      }),
    },
    peers: {
      'listr2 and execa': whole(async () => {
        const [{ Listr }, { execa }] = await Promise.all([import('listr2'), import('execa')])
        const find = async (ctx) => Object.assign(ctx, await execa('echo', FILES))
        const each = (file) => ({ title: file, task: () => execa('echo', [file]) })
        const check = ({ stdout }, task) => task.newListr(stdout.split(' ').map(each), { concurrent: true })
        await new Listr([
          { title: 'Find', task: find },
          { title: 'Check', task: check },
        ]).run()
      }),
      'tasuku and tinyexec': whole(async () => {
        const [{ default: task }, { x }] = await Promise.all([import('tasuku'), import('tinyexec')])
        const exec = async (args) => (await x('echo', args, { throwOnError: true })).stdout.trim()
        const { result: found } = await task('Find', () => exec(FILES))
        await task('Check', ({ task: inner }) =>
          Promise.all(found.split(' ').map((file) => inner(file, () => exec([file])))),
        )
      }),
    },
    targets: { 'listr2 and execa': 3 },
  },
  {
    name: 'Tool: three steps that do nothing',
    needsNode22: true,
    unit: 'ms',
    output: 'pty',
    rounds: 21,
    ours: {
      reporter: whole(async () => {
        const { default: reporter } = await import(REPORTER)
        await reporter.run((task) => task.steps(NAMES.map((name) => ({ name, run() {} }))))
      }),
    },
    peers: {
      listr2: whole(async () => {
        const { Listr } = await import('listr2')
        await new Listr(NAMES.map((title) => ({ title, task() {} }))).run()
      }),
      tasuku: whole(async () => {
        const { default: task } = await import('tasuku')
        for (const name of NAMES) await task(name, async () => {})
      }),
    },
    targets: { listr2: 2.2 },
  },
  {
    name: "Tool: a process's first exec, after the import",
    needsNode22: true,
    unit: 'ms',
    output: 'pty',
    rounds: 21,
    ours: {
      async exec() {
        const task = (await import(REPORTER)).default.start('job')
        return milliseconds(() => task.exec('true'))
      },
    },
    peers: {
      async execa() {
        const { execa } = await import('execa')
        return milliseconds(() => execa('true'))
      },
    },
    targets: { execa: 0.8 },
  },
  {
    name: 'Tool: 600,000 lines from three children, each behind its name',
    needsNode22: true,
    unit: 'ms',
    output: 'file',
    rounds: 7,
    ours: {
      print: whole(async () => {
        const { default: reporter } = await import(REPORTER)
        await reporter.map(NAMES, (_, task) => task.exec(FLOOD, { shell: true, print: true }))
      }),
    },
    peers: {
      concurrently: whole(async () => {
        const { default: concurrently } = await import('concurrently')
        await concurrently(
          NAMES.map((name) => ({ name, command: FLOOD })),
          { outputStream: process.stderr },
        ).result
      }),
    },
    floors: { print: { concurrently: 0.55 } },
  },
  {
    name: 'nest: an await in a task',
    unit: 'ns',
    output: 'pty',
    ours: { 'nest: true': awaits(true) },
    peers: { without: awaits(false) },
  },
  {
    name: 'nest: a member of a map',
    unit: 'ns',
    output: 'pty',
    ours: { 'nest: true': inMap(true) },
    peers: { without: inMap(false) },
  },
]
