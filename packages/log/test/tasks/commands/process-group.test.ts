import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { runOnPty, saveProgram, scratchFolder } from '@gaugekit/testing'
import { eventually, isRunning, pipedReporter } from '../../support'

/** A project whose `npm run wait` starts a program that tells its pid, and notes a polite request to end. */
function project(obeys) {
  const folder = scratchFolder()
  const wait = (exits) => {
    const { renameSync, writeFileSync: write } = require('node:fs')
    process.on('SIGTERM', () => write('asked', '') ?? (exits && process.exit()))
    write('pid.new', String(process.pid))
    renameSync('pid.new', 'pid')
    setTimeout(() => {}, 60_000)
  }
  writeFileSync(
    `${folder}/package.json`,
    JSON.stringify({ scripts: { wait: `node ${saveProgram(wait, obeys)}; true` } }),
  )
  const started = () => eventually(() => existsSync(`${folder}/pid`))
  async function expectEnded() {
    await eventually(() => !isRunning(readFileSync(`${folder}/pid`, 'utf8')))
    expect(existsSync(`${folder}/asked`)).toBe(true)
  }
  return { folder, started, expectEnded }
}

test.each([true, false])('an abort ends the descendants (they obey: %s)', async (obeys) => {
  const { folder, started, expectEnded } = project(obeys)
  const controller = new AbortController()
  const { reporter, lines } = pipedReporter()
  const run = (task) => task.exec('npm', ['run', 'wait'], { cwd: folder })
  const running = reporter.task('Wait', run, { signal: controller.signal })
  await started()
  controller.abort()
  await expect(running).rejects.toMatchObject({ name: 'AbortError', command: 'npm run wait' })
  expect(lines().at(-1)).toMatch(/^■ Wait {2}stopped/)
  await expectEnded()
})

test.each([
  ['Ctrl-C', true, (run) => run.type('\x03')],
  ['process.exit', false, (run) => run.type('\r')],
  ['SIGKILL', true, (run) => run.kill('SIGKILL')],
])('our end by %s ends the descendants, and removes the channel (they obey: %s)', async (_, obeys, end) => {
  const { folder, started, expectEnded } = project(obeys)
  const TMPDIR = scratchFolder()
  const parent = (cwd) => {
    process.stdin.on('data', () => process.exit())
    require('@gaugekit/log/reporter').task('Wait', (task) =>
      task.exec('npm', ['run', 'wait'], { cwd, env: { TMPDIR: cwd } }),
    )
  }
  const run = runOnPty(saveProgram(parent, folder), { env: { TMPDIR } })
  await started()
  expect(readdirSync(TMPDIR)).toHaveLength(1)
  end(run)
  await expectEnded()
  await eventually(() => readdirSync(TMPDIR).length === 0)
})
