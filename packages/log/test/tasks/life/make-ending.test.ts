import { existsSync } from 'node:fs'
import { runOnPty, runPiped, saveProgram, scratchFolder } from '@gaugekit/testing'
import { eventually, ignore, pipedReporter, reporterOnTerminal } from '../../support'

const steady = (lines) => lines.map((line) => line.replace(/ +\(?[\d.]+m?s\)?$/, ''))

/** A command that prints and hangs, and a signal that times out once it has printed. */
function hanging() {
  const cwd = scratchFolder()
  const controller = new AbortController()
  eventually(() => existsSync(`${cwd}/ready`)).then(() =>
    controller.abort(new DOMException('late', 'TimeoutError')),
  )
  const hang = (task) => task.exec('echo stuck; touch ready; exec sleep 60', { shell: true, cwd })
  return { hang, signal: controller.signal }
}

describe.each(['info', 'warn'])("at %s, a signal's timeout stops a task, which says so", (level) => {
  test('with its output', async () => {
    const { reporter, lines } = pipedReporter({ level })
    const { hang, signal } = hanging()
    await reporter.task('Test', hang, { signal }).catch(ignore)
    expect(steady(lines()).slice(-2)).toEqual(['■ Test  stopped: timed out', '  │ stuck'])
  })

  test('and is named inside a map', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 60 }, { level })
    const { hang, signal } = hanging()
    await reporter
      .map(['quick', 'slow'], (name, task) => name === 'slow' && hang(task), { name: 'All', signal })
      .catch(ignore)
    expect(steady(await after()).join('\n')).toMatch(/■ (All › )?slow {2}stopped: timed out\n +│ stuck/)
  })
})

test.each(['dispose', 'exit', 'parent'])(
  "a failed command's output is printed once when %s stops its task",
  (how) => {
    const program = (how) => {
      const reporter = require('@gaugekit/log/reporter')
      const build = async (parent) => {
        const task = parent.start('Build')
        try {
          await task.exec('echo $((6 * 7)); exit 3', { shell: true })
        } finally {
          if (how === 'dispose') task[Symbol.dispose]()
          if (how === 'exit') process.exit(1)
        }
      }
      reporter.task('All', build).catch(() => {})
    }
    const { stderr } = runPiped(saveProgram(program, how))
    expect(stderr).toMatch(/■ All › Build {2}stopped.*\n.*exited with code 3.*\n {2}│ 42\n/)
    expect([stderr.match(/code 3/g).length, stderr.match(/│ 42/g).length]).toEqual([1, 1])
  },
)

test.each([{ CI: '1' }, { CI: '1', GITHUB_ACTIONS: 'true' }])(
  'SIGTERM under %j shows the last 50 lines',
  async (env) => {
    const cwd = scratchFolder()
    const program = () => {
      const test = (_, task) => task.exec('seq 80; sleep 0.2; touch ready; exec sleep 60', { shell: true })
      require('@gaugekit/log/reporter').map(['unit'], test, { name: 'Test' })
    }
    const run = runOnPty(saveProgram(program), { env, cwd })
    await eventually(() => existsSync(`${cwd}/ready`))
    run.kill('SIGTERM')
    expect(await run.exited).toMatchObject({ signal: 15 })
    expect(steady(await run.lines()).map((line) => line.replace('  │ ', ''))).toEqual([
      '▸ Test',
      '■ Test › unit  stopped',
      '... 30 earlier lines',
      ...Array.from({ length: 50 }, (_, index) => String(31 + index)),
      '■ Test  stopped',
    ])
  },
)
