import type ColorSupport from '@gaugekit/color-support'
import { lazy } from '../../basics/lazy'
import type { Environment, Terminal } from '../../contract/types'

export const colorSupport: () => typeof ColorSupport = lazy(() => require('@gaugekit/color-support'))

/** A TTY gets colour unless the environment forbids it, and anything else only when it is forced. */
export function wantsColor(tty: Terminal, env: Environment): boolean {
  const isTTY = Boolean(tty.isTTY) && env.TERM !== 'dumb'
  // The common case for a file or pipe, settled without the time it takes to load the detector.
  if (!isTTY && !env.FORCE_COLOR && !env.CLICOLOR_FORCE) return false
  return colorSupport()({ stream: { isTTY }, env, term: 'xterm', ignoreCI: true }) !== false
}

export function hasUnicode(tty: Terminal, env: Environment): boolean {
  return colorSupport().capabilities({ stream: tty, env }).unicode
}

/** Block and box-drawing glyphs need Unicode, and often take two cells in CJK locales. */
export function canDrawBlocks(tty: Terminal, env: Environment): boolean {
  return hasUnicode(tty, env) && !/^(ja|ko|zh)(?![a-z])/i.test(env.LC_ALL || env.LC_CTYPE || env.LANG || '')
}
