import { baseTheme } from './base-theme'
import { COLORS, NO_COLORS, SPINNERS, smoothBar } from './smooth'
import { createThemeSet, type ThemeSet } from './theme-set'
import type { Theme } from './types'

function classicTheme(unicode: boolean, color: boolean): Theme {
  const glyphs = { complete: '#', remaining: unicode ? '⠂' : '.' }
  // Each glyph has the colour of its background: a solid bar that still reads when copied as text. Cyan and
  // gray both show on a dark and on a light background.
  const paint = {
    preComplete: '\x1b[46;36m',
    postComplete: '\x1b[0m',
    preRemaining: '\x1b[100;90m',
    postRemaining: '\x1b[0m',
  }
  return {
    preProgressbar: unicode ? '(' : '[',
    postProgressbar: unicode ? ')' : ']',
    progressbarTheme: color ? { ...glyphs, ...paint } : glyphs,
    activityIndicatorTheme: unicode ? SPINNERS.unicode : SPINNERS.ascii,
    preSubsection: '>',
  }
}

export function smoothTheme(unicode: boolean, color: boolean): Theme {
  const palette = color ? COLORS : NO_COLORS
  return {
    progressbar: ({ completed }, _theme, width) => smoothBar(completed, width, palette, unicode),
    activityIndicator: (values, frames, width) =>
      palette.accent(String(baseTheme.activityIndicator(values, frames, width) ?? '')),
    activityIndicatorTheme: unicode ? SPINNERS.unicode : SPINNERS.ascii,
    preSubsection: '>',
  }
}

/** The built-in themes. */
export const themes: ThemeSet = createThemeSet()

themes.addTheme('ASCII', classicTheme(false, false))
themes.addTheme('colorASCII', classicTheme(false, true))
themes.addTheme('brailleSpinner', classicTheme(true, false))
themes.addTheme('colorBrailleSpinner', classicTheme(true, true))
themes.addTheme('smooth', smoothTheme(true, false))
themes.addTheme('colorSmooth', smoothTheme(true, true))

themes.setDefault('ASCII')
themes.setDefault({ hasColor: true }, 'colorASCII')
for (const platform of ['darwin', 'linux']) {
  themes.setDefault({ platform, hasUnicode: true }, 'brailleSpinner')
  themes.setDefault({ platform, hasUnicode: true, hasColor: true }, 'colorBrailleSpinner')
}

const AS_BUILT = new Map(Object.values(themes.themes).map((theme) => [theme, { ...theme }]))

/** Whether this is one of the built-in set's classic themes, and the program has assigned nothing to it. */
export function isUntouchedDefault(set: ThemeSet, theme: Theme): boolean {
  const built = set === themes && theme.progressbarTheme ? AS_BUILT.get(theme) : undefined
  return built !== undefined && Object.keys(theme).every((key) => theme[key] === built[key])
}
