import colorSupport from '@gaugekit/color-support'
import browser from '@gaugekit/color-support/browser'
import { createRandom, REPO, runOnPty, runPiped, seeds } from '@gaugekit/testing'
import original from 'color-support'

const tty = { isTTY: true }
const pipe = { isTTY: false }
const levelOf = (env, options = {}) =>
  colorSupport({ env, stream: tty, alwaysReturn: true, ...options }).level

test('agrees with the original wherever no newer rule applies', () => {
  const values = {
    TERM: [
      'dumb',
      'xterm',
      'xterm-256color',
      'XTERM',
      'screen',
      'vt100',
      'ansi',
      'linux',
      'unknown',
      'my-color',
      '',
    ],
    TERM_PROGRAM: ['iTerm.app', 'MacTerm', 'Apple_Terminal', 'Hyper', 'HyperTerm', 'other'],
    TERM_PROGRAM_VERSION: ['2.9', '3.4.1', '4.0'],
    COLORTERM: ['1', ''],
    CI: ['true', ''],
    TRAVIS: ['true'],
    TEAMCITY_VERSION: ['2024'],
    TMUX: ['/tmp/socket'],
  }
  for (const seed of seeds(3000)) {
    const { chance, pick } = createRandom(seed)
    const some = (choices, share) =>
      Object.fromEntries(
        Object.entries(choices).flatMap(([name, list]) => (chance(share) ? [[name, pick(list)]] : [])),
      )
    const flag = [true, false]
    const options = {
      env: some(values, 0.35),
      stream: pick([tty, tty, tty, pipe]),
      ...some({ ignoreTTY: flag, ignoreDumb: flag, ignoreCI: flag, alwaysReturn: flag }, 0.3),
      ...some({ level: [0, 1, 2, 3, 4, '2'], term: values.TERM }, 0.1),
    }
    expect([options, colorSupport(options)]).toEqual([options, original(options)])
  }
})

test.each([
  [{ FORCE_COLOR: '0', COLORTERM: 'truecolor' }, tty, 0],
  [{ FORCE_COLOR: 'false', TERM: 'xterm' }, tty, 0],
  [{ FORCE_COLOR: '1', COLORTERM: 'truecolor' }, tty, 1],
  [{ FORCE_COLOR: '3', NO_COLOR: '1' }, pipe, 3],
  [{ FORCE_COLOR: 'yes' }, pipe, 1],
  [{ FORCE_COLOR: 'yes', TERM: 'xterm-256color' }, tty, 2],
  [{ FORCE_COLOR: '', TERM: 'xterm' }, pipe, 0],
  [{ NO_COLOR: '1', CLICOLOR_FORCE: '1', TERM: 'xterm' }, tty, 0],
  [{ NO_COLOR: '', TERM: 'xterm' }, tty, 1],
  [{ CLICOLOR_FORCE: '1' }, pipe, 1],
  [{ CLICOLOR_FORCE: '0' }, pipe, 0],
  [{ NODE_DISABLE_COLORS: '1', TERM: 'xterm' }, tty, 0],
  [{ NODE_DISABLE_COLORS: '1', FORCE_COLOR: '2' }, tty, 2],
  [{ CLICOLOR: '0', TERM: 'xterm' }, tty, 0],
  [{ CLICOLOR: '0', CLICOLOR_FORCE: '1' }, tty, 1],
  [{ CI: 'false', TERM: 'xterm' }, tty, 1],
  [{ CI: '0', TERM: 'xterm' }, tty, 1],
  [{ COLORTERM: 'truecolor', TMUX: 'x' }, tty, 3],
  [{ COLORTERM: '24bit' }, tty, 3],
  [{ COLORTERM: 'truecolor' }, pipe, 0],
  [{ COLORTERM: 'truecolor', CI: '1' }, tty, 0],
  [{ TERM: 'screen-256color' }, tty, 2],
  [{ TERM: 'xterm-kitty' }, tty, 3],
  [{ TERM: 'xterm-ghostty' }, tty, 3],
  [{ TERM: 'alacritty' }, tty, 3],
  [{ TERM: 'foot' }, tty, 3],
  [{ TERM: 'xterm-direct' }, tty, 3],
  [{ TERM: 'tmux-direct' }, tty, 3],
  [{ TERM: 'tmux' }, tty, 2],
  [{ TERM: 'putty' }, tty, 2],
  [{ TERM: 'st' }, tty, 2],
  [{ TERM: 'stuff' }, tty, 0],
  [{ TERM: 'rxvt-unicode' }, tty, 1],
  [{ TERM: 'rxvt-unicode-256color' }, tty, 2],
  [{ TERM: 'putty', CI: '1' }, tty, 0],
  [{ TERM_PROGRAM: 'WezTerm' }, tty, 3],
  [{ TERM_PROGRAM: 'vscode' }, tty, 3],
  [{ WT_SESSION: 'id' }, tty, 3],
])('%j on %j gives level %d', (env, stream, level) => {
  expect(levelOf(env, { stream })).toBe(level)
})

test('works while process.env is null', () => {
  const { env } = process
  process.env = null
  try {
    expect([colorSupport({ stream: tty }), colorSupport.capabilities({ stream: tty }).unicode]).toEqual([
      original({ stream: tty }),
      false,
    ])
  } finally {
    process.env = env
  }
})

test('the level option comes before the environment', () => {
  expect(levelOf({ FORCE_COLOR: '0' }, { level: 2 })).toBe(2)
})

test('Windows has basic colour, and Windows Terminal has all colours and Unicode', () => {
  const on = (env) => colorSupport.capabilities({ env, stream: tty, platform: 'win32' })
  expect(on({})).toMatchObject({ color: { level: 1 }, unicode: false })
  expect(on({ WT_SESSION: 'id' })).toMatchObject({ color: { level: 3 }, unicode: true })
})

test.each([
  ['6.1.7601', 1],
  ['10.0.10240', 1],
  ['10.0.10586', 2],
  ['10.0.19045', 3],
])('Windows %s has level %d', (release, level) => {
  const spy = jest.spyOn(process.getBuiltinModule('node:os'), 'release').mockReturnValueOnce(release)
  expect(levelOf({}, { platform: 'win32' })).toBe(level)
  spy.mockRestore()
})

test.each([{ TERMINAL_EMULATOR: 'JetBrains-JediTerm' }, { TERM: 'alacritty' }, { ALACRITTY_LOG: 'a.log' }])(
  '%j has Unicode on Windows',
  (env) => expect(colorSupport.capabilities({ env, stream: tty, platform: 'win32' }).unicode).toBe(true),
)

test.each([
  [{ TF_BUILD: 'True', TERM: 'xterm' }, tty, { interactive: false, color: { level: 1 } }],
  [{ KONSOLE_VERSION: '260400' }, tty, { taskbar: true }],
  [{ KONSOLE_VERSION: '251203' }, tty, { taskbar: false }],
  [{ LANG: 'en_US.UTF-8' }, tty, { unicode: true, interactive: true, taskbar: false }],
  [{ LANG: 'en_US.UTF-8', LC_ALL: 'C' }, tty, { unicode: false }],
  [{ TERM: 'dumb' }, tty, { interactive: false }],
  [{ LANG: 'en_US.UTF-8', TERM: 'linux' }, tty, { unicode: false, interactive: true }],
  [{ TERM: 'dumb-emacs-ansi' }, tty, { interactive: false, color: { level: 1 } }],
  [
    { INSIDE_EMACS: '29.1,comint', TERM: 'xterm', WT_SESSION: 'id' },
    tty,
    { interactive: false, taskbar: false },
  ],
  [{ INSIDE_EMACS: 'vterm', TERM: 'xterm', WT_SESSION: 'id' }, tty, { interactive: true, taskbar: false }],
  [{ CI: 'true' }, tty, { interactive: false }],
  [{ CI: 'false' }, tty, { interactive: true }],
  [{ WT_SESSION: 'id' }, pipe, { interactive: false, taskbar: false }],
  [{ WT_SESSION: 'id' }, tty, { taskbar: true }],
  [{ ConEmuANSI: 'ON' }, tty, { taskbar: true }],
  [{ TERM_PROGRAM: 'ghostty' }, tty, { taskbar: true }],
  [{ PTYXIS_VERSION: '48.1' }, tty, { taskbar: true }],
  [{ PTYXIS_VERSION: '47.9' }, tty, { taskbar: false }],
  [{ TERM_FEATURES: 'T3CwPSy' }, tty, { taskbar: true }],
  [{ TERM_FEATURES: 'T3PxSy' }, tty, { taskbar: false }],
  [{ TERM_PROGRAM: 'iTerm.app', TERM: 'xterm-kitty' }, tty, { taskbar: false }],
])('capabilities of %j on %j', (env, stream, expected) => {
  expect(colorSupport.capabilities({ env, stream })).toMatchObject(expected)
})

test('the browser build reports nothing', () => {
  expect(browser({ level: 3 })).toBe(false)
  expect({ ...browser }).toMatchObject({ level: 0, hasBasic: false })
  expect(browser.capabilities()).toEqual({ color: false, unicode: false, interactive: false, taskbar: false })
})

describe('the bin', () => {
  const bin = `${REPO}/packages/color-support/bin.js`

  test("prints the original's JSON", async () => {
    const runs = [bin, require.resolve('color-support/bin.js')].map((path) => runOnPty(path))
    await Promise.all(runs.map((run) => run.exited))
    expect(runs[0].output()).toBe(runs[1].output())
    expect(JSON.parse(runs[0].output()).level).toBe(2)
  })

  test('--explain names the rule', () => {
    const answer = JSON.parse(runPiped([bin, '--explain'], { env: { NO_COLOR: '1' } }).stdout)
    expect(answer).toMatchObject({ level: 0, rule: 'NO_COLOR is set', capabilities: { unicode: true } })
  })

  test('has help, and refuses what it does not know', () => {
    expect(runPiped([bin, '--help']).stdout).toContain('--explain')
    expect(runPiped([bin, '--nope'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"--nope"'),
    })
  })
})
