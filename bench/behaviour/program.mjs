// node program.mjs <library> <job>. One task does the job, written as that library's manual suggests.
import { setTimeout as sleep } from 'node:timers/promises'

const [library, job] = process.argv.slice(2)

/** Each runs `work(exec)` as a task, and `cleanUp(exec)` if that task does not succeed. */
const LIBRARIES = {
  async gaugekit(work, cleanUp) {
    const { default: reporter } = await import('gaugekit/reporter')
    await reporter.run('Job', (task) => {
      task.defer((own) => cleanUp((...command) => own.exec(...command)), { when: 'failure' })
      return work((...command) => task.exec(...command))
    })
  },
  async 'listr2 and execa'(work, cleanUp) {
    const [{ Listr }, { execa }] = await Promise.all([import('listr2'), import('execa')])
    // These options are execa's most thorough way to end a child.
    const run = (_, { signal }) =>
      work((file, args) => execa(file, args, { cancelSignal: signal, killDescendants: true }))
    await new Listr([{ title: 'Job', task: run, rollback: () => cleanUp(execa) }]).run()
  },
  async 'tasuku and tinyexec'(work, cleanUp) {
    const [{ default: task }, { x }] = await Promise.all([import('tasuku'), import('tinyexec')])
    const exec = (file, args) => x(file, args, { throwOnError: true })
    await task('Job', () => orCleanUp(work, cleanUp, exec))
  },
  async ora(work, cleanUp) {
    const { oraPromise } = await import('ora')
    await oraPromise(orCleanUp(work, cleanUp, await plainExec()), 'Job')
  },
  async 'cli-progress'(work, cleanUp) {
    const { default: cliProgress } = await import('cli-progress')
    const bar = new cliProgress.SingleBar({ format: 'Job {bar}' })
    bar.start(10, 5)
    await orCleanUp(work, cleanUp, await plainExec()).finally(() => bar.stop())
  },
}

async function plainExec() {
  const [{ execFile }, { promisify }] = await Promise.all([import('node:child_process'), import('node:util')])
  return promisify(execFile)
}

async function orCleanUp(work, cleanUp, exec) {
  try {
    await work(exec)
  } catch (error) {
    await cleanUp(exec)
    throw error
  }
}

const JOBS = {
  async log() {
    await sleep(300)
    console.log('a line')
    await sleep(60_000)
  },
  hang: (exec) => exec('sh', ['-c', "sh -c 'echo $$ > grandchild; exec sleep 60'; true"]),
  async quiet() {
    await sleep(32_000)
  },
}

await LIBRARIES[library](JOBS[job], (exec) => exec('sh', ['-c', 'sleep 0.1; touch cleaned']))
