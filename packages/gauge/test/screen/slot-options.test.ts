import { readFileSync } from 'node:fs'
import { runOnPty, runShell, saveProgram, scratchFolder } from '@gaugekit/testing'
import { BAR, expectClean, setUp, withBar } from '../support'

test.each([
  [{ GAUGEKIT_PROGRESS: 'plain' }, {}, 'fetch: 50%\n'],
  [{ ACCESSIBLE: '1' }, {}, 'fetch: 50%\n'],
  [{ CI: 'true' }, { plain: true }, 'fetch: 50%\n'],
  [{ TERM: 'dumb' }, { plain: true }, 'fetch: 50%\n'],
  [{ TERM: 'dumb' }, { enabled: true }, ''],
  [{ GAUGEKIT_PROGRESS: 'off', ACCESSIBLE: '1' }, { enabled: true, plain: true }, ''],
])('a terminal under %j with %j gets %j', (env, options, text) => {
  const { terminal, clock, newGauge } = setUp()
  const gauge = newGauge({ env, ...options })
  gauge.show('fetch', 0.5)
  clock.tick(100)
  gauge.hide()
  expect(terminal.text()).toBe(text)
})

describe('redirection', () => {
  const program = () =>
    withBar((gauge) => {
      gauge.enable()
      process.stdout.write(Buffer.from([0xff, 0x00, 0x41]))
      setTimeout(() => {}, 150)
    })

  test('a redirected stdout gets its bytes untouched, and the bar still shows', async () => {
    const file = `${scratchFolder()}/out`
    const run = runShell(`"$NODE" ${program()} >${file}`)
    await expectClean(run, [], { code: 0 })
    expect(run.output()).toContain(BAR)
    expect(readFileSync(file, 'latin1')).toBe('start\n\xff\x00A')
  })

  test('2>file gets no escapes while stdout is a terminal', async () => {
    const file = `${scratchFolder()}/err`
    await runShell(`"$NODE" ${program()} 2>${file}`).exited
    expect(readFileSync(file, 'utf8')).toBe('')
  })

  test('a dumb terminal gets no escapes', async () => {
    const run = runShell(`TERM=dumb "$NODE" ${program()}`)
    await run.exited
    expect(run.output()).toMatch(/^start[^\x1b]*$/)
  })
})

test.each([
  [{ NODE_DISABLE_COLORS: '1' }, /\x1b\[\d+m/, /⠋/],
  [{ CLICOLOR: '0' }, /\x1b\[\d+m/, /⠋/],
  [{ CI: 'false' }, /▸/, /\x1b\[36m⠋/],
  [{ TERM: 'linux' }, /[^\0-\x7f]/, /- work|-\S+ work/],
  [{ TERM: 'dumb-emacs-ansi', INSIDE_EMACS: '29.1,comint', WT_SESSION: 'id' }, /\x1b(?!\[\d+m)/, /▸/],
])('a real terminal under %j never gets %p, and gets %p', async (env, never, shown) => {
  const program = () => {
    const clock = { now: () => 0, after: () => () => {} }
    require('@gaugekit/log/reporter').createReporter({ clock }).start('work').finish()
  }
  const run = runOnPty(saveProgram(program), { env })
  await run.exited
  expect(run.output()).toMatch(shown)
  expect(run.output()).not.toMatch(never)
})
