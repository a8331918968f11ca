import { envOf, isCI, isTerminal, termOf } from './level'
import type { Capabilities, Environment, Options } from './types'
import { localeHasUnicode } from './vendor/has-unicode'

export function detectFeatures(options: Options): Omit<Capabilities, 'color'> {
  const env = envOf(options)
  const term = termOf(options)
  const dumb = !options.ignoreDumb && (/^dumb(-|$)/.test(term) || isEmacsBuffer(env))
  const interactive = isTerminal(options) && !dumb && (Boolean(options.ignoreCI) || !isUnattended(env))
  return {
    // The Linux console has no braille, and few symbols.
    unicode: !/^linux(-|$)/.test(term) && hasUnicode(env, options.platform ?? process.platform),
    interactive,
    // Emacs passes on the variables of the outer terminal, but does not pass on escape sequences.
    taskbar: interactive && !env.INSIDE_EMACS && showsTaskbarProgress(env),
  }
}

/** Azure Pipelines shows colour, and does not set `CI`. */
function isUnattended(env: Environment): boolean {
  return isCI({ CI: env.CI || env.TF_BUILD, TEAMCITY_VERSION: env.TEAMCITY_VERSION })
}

/** Emacs runs programs in plain buffers, except in its three terminal emulators. */
function isEmacsBuffer({ INSIDE_EMACS }: Environment): boolean {
  return Boolean(INSIDE_EMACS) && !/\b(v?term|eat)\b/.test(INSIDE_EMACS ?? '')
}

function hasUnicode(env: Environment, platform: string): boolean {
  // Windows has no locale variables, so there the terminal decides.
  if (platform === 'win32') {
    return (
      Boolean(env.WT_SESSION || env.ALACRITTY_LOG || env.ALACRITTY_WINDOW_ID) ||
      ['vscode', 'WezTerm'].includes(env.TERM_PROGRAM ?? '') ||
      ['alacritty', 'xterm-256color'].includes(env.TERM ?? '') ||
      env.TERMINAL_EMULATOR === 'JetBrains-JediTerm'
    )
  }
  if (env === process.env) return localeHasUnicode()
  // has-unicode can only read process.env.
  return /UTF-?8$/i.test(env.LC_ALL || env.LC_CTYPE || env.LANG || '')
}

/** Only terminals that are known to be safe: older iTerm2 and kitty raise a desktop alert for each sequence. */
function showsTaskbarProgress(env: Environment): boolean {
  return (
    Boolean(env.WT_SESSION) ||
    env.ConEmuANSI === 'ON' ||
    ['WezTerm', 'ghostty'].includes(env.TERM_PROGRAM ?? '') ||
    Number.parseInt(env.PTYXIS_VERSION ?? '', 10) >= 48 ||
    // Konsole writes 26.04.0 as 260400.
    Number(env.KONSOLE_VERSION) >= 260400 ||
    // A feature is a capital, then any lower-case letters and digits.
    /P(?![a-z])/.test(env.TERM_FEATURES ?? '')
  )
}
