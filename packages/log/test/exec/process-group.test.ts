import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { runOnPty, runPiped, saveProgram, scratchFolder } from '@gaugekit/testing'
import { eventually, isRunning, pipedReporter } from '../support'

/** A project whose `npm run wait` starts a program that tells its pid, and notes a polite request to end. */
function project(obeys) {
  const folder = scratchFolder()
  const wait = (exits) => {
    const { renameSync, writeFileSync: write } = require('node:fs')
    for (const signal of ['SIGTERM', 'SIGINT'])
      process.on(signal, () => write('asked', '') ?? (exits && process.exit()))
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

/** Runs a shell line under exec, in a program on a terminal, once it has touched `ready`. */
async function underExec(line, { prelude = '', start = runOnPty } = {}) {
  const cwd = scratchFolder()
  const program = `() => { ${prelude}
    require('@gaugekit/log/reporter').task('Job', (task) => task.exec(${JSON.stringify(line)}, { shell: true })).catch(() => {})
    setInterval(() => {}, 1000) }`
  const run = start(saveProgram(program), { cwd })
  const read = (name) => (existsSync(`${cwd}/${name}`) ? readFileSync(`${cwd}/${name}`, 'utf8') : undefined)
  await eventually(() => read('ready') !== undefined)
  await run.untilShown(/. Job/)
  return { run, read }
}
const WAIT = 'echo $$ > ready; while :; do sleep 0.05; done'

test.each([
  ['Ctrl-C', (run) => run.type('\x03'), 'INT'],
  ['SIGTERM', (run) => run.kill('SIGTERM'), 'TERM'],
  ['SIGHUP', (run) => run.kill('SIGHUP'), 'HUP'],
  // Only a FIFO can be opened again after that.
  ...(process.platform === 'linux' ? [['SIGKILL', (run) => run.kill('SIGKILL'), 'TERM']] : []),
])('after %s a trap gets the signal that we got, and somewhere to write', async (_, end, name) => {
  const traps = `for s in INT TERM HUP; do trap "echo $s >> got; sleep 0.3; seq 100000 && echo > unlocked; exit" $s; done`
  const { run, read } = await underExec(`${traps}; ${WAIT}`)
  end(run)
  await eventually(() => read('unlocked'))
  expect(read('got')).toBe(`${name}\n`)
})

test("with the program's own handler, each Ctrl-C reaches the command", async () => {
  const { run, read } = await underExec(`trap 'echo INT >> got' INT; ${WAIT}`, {
    prelude: "process.on('SIGINT', () => {})",
  })
  for (const count of [1, 2, 3]) {
    run.type('\x03')
    await eventually(() => read('got') === 'INT\n'.repeat(count))
  }
  expect(isRunning(read('ready').trim())).toBe(true)
  run.kill('SIGTERM')
})

test.each(['fg', 'bg'])(
  "Ctrl-Z stops a command and a nested program's, and %s lets them go on",
  async (resume) => {
    const nested = saveProgram(
      (line) => require('@gaugekit/log/reporter').start('Inner').exec(line, { shell: true }),
      WAIT,
    )
    const start = (path, { cwd }) => {
      const shell = runOnPty(['--norc', '-i'], {
        command: 'bash',
        cwd,
        env: { PS1: '$ ', HISTFILE: '/dev/null' },
      })
      shell.type(`${process.execPath} ${path}\r`)
      return shell
    }
    const { run, read } = await underExec(`${process.execPath} ${nested}`, { start })
    const state = () => readFileSync(`/proc/${read('ready').trim()}/stat`, 'utf8').split(' ')[2]
    run.type('\x1a')
    await run.untilShown(/Stopped/)
    await eventually(() => 'TD'.includes(state()))
    run.type(`${resume}\r`)
    await eventually(() => state() === 'S')
    run.type(resume === 'fg' ? '\x03' : 'kill %1\r')
    await eventually(() => !isRunning(read('ready').trim()))
  },
)

test('commands share one guard and one folder, which go when the last has ended', async () => {
  const TMPDIR = scratchFolder()
  const program = async () => {
    const guards = new Set()
    require('node:diagnostics_channel').subscribe('child_process', (child) => guards.add(child.process))
    const task = require('@gaugekit/log/reporter').start('Job')
    for (let count = 0; count < 20; count++) await task.exec('true')
    console.log(guards.size - 20, require('node:fs').readdirSync(process.env.TMPDIR).length)
  }
  expect([runPiped(saveProgram(program), { env: { TMPDIR } }).stdout, readdirSync(TMPDIR)]).toEqual([
    '1 1\n',
    [],
  ])
})

test('with no temporary folder, a command still runs', () => {
  const program = () =>
    require('@gaugekit/log/reporter').run((task) => task.exec('echo a; echo b >&2; false', { shell: true }))
  expect(runPiped(saveProgram(program), { env: { TMPDIR: '/no/such' } }).stderr).toMatch(
    /│ a\n.*│ b\n$|│ b\n.*│ a\n$/,
  )
})

describe('a worker that outlives its shell', () => {
  const worker = () => {
    const { writeFileSync: write } = require('node:fs')
    for (const signal of ['SIGTERM', 'SIGINT'])
      process.on(signal, () => setTimeout(() => process.exit(write('saved', '') ?? console.log('bye')), 600))
    console.log('working')
    setInterval(() => {}, 1000)
  }
  const parent = (line, interactive) => {
    const run = (task) => task.exec(line, { shell: true, interactive })
    const check = ({ output }) =>
      console.log(`saved: ${require('node:fs').existsSync('saved')}`, output.split('\n').at(-1))
    require('@gaugekit/log/reporter').run('Job', (task) => run(task).catch(check))
  }

  test.each([
    ['SIGTERM', false, 'saved: true bye'],
    ['SIGTERM', true, 'saved: true'],
    ['Ctrl-C', true, 'saved: true'],
  ])('is waited for after %s (interactive: %s)', async (how, interactive, line) => {
    const program = saveProgram(parent, `node ${saveProgram(worker)} && echo ok`, interactive)
    const run = runOnPty(program, { cwd: scratchFolder() })
    await run.untilShown('working')
    if (how === 'Ctrl-C') run.type('\x03')
    else run.kill(how)
    await run.exited
    expect(await run.lines()).toContain(line)
  })
})

describe('killAfter', () => {
  const saving = (seconds) =>
    `trap 'sleep ${seconds}; echo > saved; exit' TERM; echo ready; while :; do sleep 0.05; done`

  test('that runs out is told on the line, and in the error', async () => {
    const { reporter, lines } = pipedReporter()
    const task = reporter.start('Save')
    const options = { shell: true, cwd: scratchFolder(), killAfter: 100, onLine: () => task.stop() }
    await expect(task.exec(saving(60), options)).rejects.toThrow(/was aborted, and was killed 100ms later$/)
    await eventually(() => lines().includes('■ Save  stopped, killed after 100ms (0ms)'))
  })

  test.each([
    ['we wait', 'stop'],
    ['we have gone', 'exit'],
  ])('gives a command more than 5 s when %s', async (_, how) => {
    const cwd = scratchFolder()
    const program = (line, how) => {
      const task = require('@gaugekit/log/reporter').start('Save')
      const onLine = () => (how === 'stop' ? task.stop() : process.exit())
      task.exec(line, { shell: true, killAfter: 20_000, onLine }).catch(() => {})
    }
    expect(runPiped(saveProgram(program, saving(6), how), { cwd }).stderr).not.toContain('killed')
    await eventually(() => existsSync(`${cwd}/saved`))
  })
})
