import type { Environment, Level, Options } from './types'

export interface Verdict {
  level: Level
  /** Why, for `color-support --explain`. */
  rule: string
}

const TRUE_COLOR_TERM = /^(xterm-kitty|xterm-ghostty|ghostty|wezterm|alacritty|foot)(-|$)|-direct\d*$/
/** These terminals have more colours than the original package knew of. */
const TERM_WITH_256 = /^(putty|st|tmux)(-|$)|-256color$/
const TERM_WITH_16 = /^(rxvt|konsole|gnome|vte|mlterm|Eterm)(-|$)/
const TRUE_COLOR_PROGRAMS = ['ghostty', 'WezTerm', 'vscode']
const BASIC_TERM = /^(screen|xterm|vt100)|color|ansi|cygwin|linux/i

const verdict = (level: Level, rule: string): Verdict => ({ level, rule })

export function isTerminal(options: Options): boolean {
  return Boolean(options.ignoreTTY || ((options.stream ?? process.stdout) as { isTTY?: boolean }).isTTY)
}

/** Some test harnesses set `process.env` to null. */
export function envOf(options: Options): Environment {
  return options.env ?? process.env ?? {}
}

export function termOf(options: Options): string {
  return options.term || envOf(options).TERM || ''
}

/** `CI=false` is how people tell tools to ignore that they run in CI. */
export function isCI({ CI, TEAMCITY_VERSION }: Environment): boolean {
  return CI !== 'false' && CI !== '0' && Boolean(CI || TEAMCITY_VERSION)
}

export function detectLevel(options: Options): Verdict {
  const { level } = options
  if (level === 0 || level === 1 || level === 2 || level === 3) return verdict(level, 'the level option')

  const env = envOf(options)
  const { FORCE_COLOR: force, CLICOLOR_FORCE: cliForce } = env
  if (force === '0' || force === 'false') return verdict(0, `FORCE_COLOR=${force}`)
  if (force === '1' || force === '2' || force === '3') {
    return verdict(Number(force) as Level, `FORCE_COLOR=${force}`)
  }
  if (force) return atLeastBasic(options, env, `FORCE_COLOR=${force}`)
  if (env.NO_COLOR) return verdict(0, 'NO_COLOR is set')
  if (env.NODE_DISABLE_COLORS) return verdict(0, 'NODE_DISABLE_COLORS is set')
  if (cliForce && cliForce !== '0') return atLeastBasic(options, env, 'CLICOLOR_FORCE is set')
  if (env.CLICOLOR === '0') return verdict(0, 'CLICOLOR=0')
  return askTerminal(options, env)
}

function atLeastBasic(options: Options, env: Environment, rule: string): Verdict {
  return verdict(askTerminal(options, env).level || 1, rule)
}

function askTerminal(options: Options, env: Environment): Verdict {
  if (!isTerminal(options)) return verdict(0, 'the stream is not a TTY')
  const term = termOf(options)
  if (term === 'dumb' && !env.COLORTERM && !options.ignoreDumb) return verdict(0, 'TERM=dumb')

  const known = byHost(options, env) ?? byProgram(env) ?? byTerm(term, env)
  if (known?.level === 0) return known
  const announced = byAnnouncement(term, env)
  if (announced && announced.level > (known?.level ?? 0)) return announced
  return known ?? verdict(0, 'no sign of colour in the environment')
}

function byHost(options: Options, env: Environment): Verdict | undefined {
  if ((options.platform ?? process.platform) === 'win32') return byWindowsBuild()
  if (env.TMUX) return verdict(2, 'TMUX is set')
  if (options.ignoreCI || !isCI(env)) return undefined
  return env.TRAVIS ? verdict(2, 'Travis CI') : verdict(0, `${env.CI ? 'CI' : 'TEAMCITY_VERSION'} is set`)
}

/** The Windows console has had 256 colours since build 10586 of Windows 10, and all colours since build 14931. */
function byWindowsBuild(): Verdict {
  // `require` would throw in a bundler's ES module output.
  const release = process.getBuiltinModule?.('node:os').release() ?? ''
  const build = Number(/^10\.\d+\.(\d+)$/.exec(release)?.[1] ?? 0)
  return build < 10586 ? verdict(1, 'Windows') : verdict(build < 14931 ? 2 : 3, `Windows build ${build}`)
}

function byProgram(env: Environment): Verdict | undefined {
  const rule = `TERM_PROGRAM=${env.TERM_PROGRAM}`
  switch (env.TERM_PROGRAM) {
    case 'iTerm.app':
      return verdict(Number.parseInt(env.TERM_PROGRAM_VERSION ?? '', 10) >= 3 ? 3 : 2, rule)
    case 'Hyper':
    case 'HyperTerm':
    case 'MacTerm':
      return verdict(3, rule)
    case 'Apple_Terminal':
      return verdict(2, rule)
    default:
      return undefined
  }
}

function byTerm(term: string, env: Environment): Verdict | undefined {
  if (term.startsWith('xterm-256')) return verdict(2, `TERM=${term}`)
  if (BASIC_TERM.test(term)) return verdict(1, `TERM=${term}`)
  return env.COLORTERM ? verdict(1, 'COLORTERM is set') : undefined
}

/** The level that modern terminals announce. This rule can raise the other rules' answer, and never lowers it. */
function byAnnouncement(term: string, env: Environment): Verdict | undefined {
  const { COLORTERM: colorTerm, TERM_PROGRAM: program = '' } = env
  if (colorTerm === 'truecolor' || colorTerm === '24bit') return verdict(3, `COLORTERM=${colorTerm}`)
  if (TRUE_COLOR_TERM.test(term)) return verdict(3, `TERM=${term}`)
  if (TRUE_COLOR_PROGRAMS.includes(program)) return verdict(3, `TERM_PROGRAM=${program}`)
  if (env.WT_SESSION) return verdict(3, 'WT_SESSION is set')
  if (TERM_WITH_256.test(term)) return verdict(2, `TERM=${term}`)
  return TERM_WITH_16.test(term) ? verdict(1, `TERM=${term}`) : undefined
}
