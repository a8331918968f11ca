// Containers and hardened hosts. Each is a namespace of its own, which takes root or user namespaces.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { runOnPty, runPiped, saveProgram, scratchFolder } from '../helpers'
import { install, run } from './support'

const UNSHARE = process.getuid() === 0 ? [] : ['--map-root-user']

const inNamespace =
  spawnSync('unshare', [...UNSHARE, '--mount', '--pid', '--fork', 'true']).status === 0 ? test : test.skip

const underShell = (shell, program, env = {}) =>
  runOnPty(
    [
      ...UNSHARE,
      '--mount',
      'sh',
      '-c',
      `mount --bind $(command -v ${shell}) /bin/sh && exec ${process.execPath} ${program}`,
    ],
    {
      command: 'unshare',
      env,
    },
  )

inNamespace('with bash as /bin/sh, TMOUT and an empty PATH, a healthy command is left alone', async () => {
  const program = saveProgram(() => {
    Object.assign(process.env, { TMOUT: '1', PATH: '' })
    return require('@gaugekit/log/reporter').run((task) => task.exec('/bin/sleep', ['2']))
  })
  expect(await underShell('bash', program).exited).toMatchObject({ code: 0 })
})

inNamespace.each(['bash', 'busybox'])(
  'with %s as /bin/sh, a command that ignores SIGTERM is killed, even after our end',
  async (shell) => {
    const pidFile = `${scratchFolder()}/pid`
    const program = saveProgram(async (pidFile) => {
      const stubborn = `process.on('SIGTERM', () => {}); console.log(process.pid); setInterval(() => console.log(), 100)`
      const reporter = require('@gaugekit/log/reporter')
      const first = reporter.start('First')
      await first
        .exec(process.execPath, ['-e', stubborn], { onLine: () => first.stop() })
        .catch(({ signal }) => console.log(signal))
      const onLine = (pid) =>
        require('node:fs').writeFileSync(pidFile, pid) ?? process.kill(process.pid, 'SIGKILL')
      await reporter.start('Second').exec(process.execPath, ['-e', stubborn], { onLine })
    }, pidFile)
    const tool = underShell(shell, program)
    await tool.exited
    expect(await tool.lines()).toContain('SIGKILL')
    const stat = `/proc/${run('/', 'cat', pidFile)}/stat`
    const isGone = () =>
      !existsSync(stat) || / Z /.test(runPiped(['-p', `fs.readFileSync('${stat}', 'utf8')`]).stdout)
    expect(isGone()).toBe(false)
    await tool.until(isGone)
  },
)

inNamespace.each(['task', 'run'])('as PID 1, SIGTERM in a %s ends the program with 143', async (method) => {
  const program = saveProgram(async (method) => {
    const reporter = require('@gaugekit/log/reporter')
    const { setTimeout: sleep } = require('node:timers/promises')
    setTimeout(() => process.kill(process.pid, 'SIGTERM'), 200)
    await reporter[method]('First', () => sleep(1000))
    await reporter.task('Next', () => {})
  }, method)
  const tool = runOnPty([...UNSHARE, '--pid', '--fork', '--mount-proc', process.execPath, program], {
    command: 'unshare',
    env: { CI: '1' },
  })
  expect(await tool.exited).toMatchObject({ code: 143 })
  expect((await tool.lines()).join()).not.toContain('Next')
})

test('of Node 20 and Node 24 in one pipeline, one draws', async () => {
  const [older, newer] = [20, 24].map((version) => {
    const name = `node-linux-${process.arch}`
    return `${install([`${name}@${version}`], {}, '--ignore-scripts')}/node_modules/${name}/bin/node`
  })
  const program = saveProgram(() => {
    const gauge = new (require('@gaugekit/gauge'))()
    setInterval(() => gauge.show(`drawn by ${process.versions.node}`), 10)
    setTimeout(() => gauge.print('ready'), 300)
  })
  const shell = runOnPty(['-c', `${older} ${program} | ${newer} ${program} > /dev/null`], { command: 'sh' })
  await shell.until(() => shell.output().match(/ready/g)?.length === 2)
  shell.type('\x03')
  expect(new Set(shell.output().match(/drawn by \d+/g)).size).toBe(1)
})
