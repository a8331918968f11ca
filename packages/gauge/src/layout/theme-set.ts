import { baseTheme } from './base-theme'
import type { Theme } from './types'

export interface ThemeQuery {
  /** Whether the theme may use Unicode. */
  hasUnicode?: boolean | undefined
  /** Whether the theme may use colour. */
  hasColor?: boolean | undefined
  /**
   * The operating system, as Node names it.
   * @default process.platform
   */
  platform?: string | undefined
}

/** Named themes, and the rules for picking a default among them. */
export interface ThemeSet {
  /** The same as `getDefault`. */
  (query?: ThemeQuery): Theme
  /** The keys that every new theme of this set starts with. */
  baseTheme: Theme
  /** The themes, by name. */
  themes: Record<string, Theme>
  /** Picks the default theme for a terminal. Throws with the code `EMISSINGTHEME` if none suits. */
  getDefault(query?: ThemeQuery): Theme
  /** Names the default theme: for all terminals, or for those that match a query. */
  setDefault(name: string): void
  setDefault(query: ThemeQuery, name: string): void
  /** Returns a theme by its name. Throws with the code `EMISSINGTHEME` for an unknown name. */
  getTheme(name: string): Theme
  /** Returns the names of the themes. */
  getThemeNames(): string[]
  /** Makes a theme from a parent, or else from the base theme, and the given keys. */
  newTheme(theme: Theme): Theme
  newTheme(parent: Theme, theme: Theme): Theme
  /** Makes a theme as `newTheme` does, and stores it under a name. */
  addTheme(name: string, theme: Theme): void
  addTheme(name: string, parent: Theme, theme: Theme): void
  /** Mixes keys into every theme of the set, present and future. */
  addToAllThemes(theme: Theme): void
  /** Returns a copy of the set. */
  newThemeSet(): ThemeSet
  /** Another spelling of `newThemeSet`. */
  newThemeset(): ThemeSet
}

const ANY_PLATFORM = 'fallback'

const slot = (platform: string, hasUnicode: unknown, hasColor: unknown): string =>
  `${platform} ${Boolean(hasUnicode)} ${Boolean(hasColor)}`

function missingTheme(message: string, details: object): Error {
  return Object.assign(new Error(message), details, { code: 'EMISSINGTHEME' })
}

function mixInto(target: Theme, theme: Theme | undefined): Theme {
  // The bar's sub-theme has two spellings, and an inherited spelling must not hide the other.
  if (theme?.progressbarTheme) delete target.progressBarTheme
  return Object.assign(target, theme)
}

export function createThemeSet(defaults = new Map<string, string>()): ThemeSet {
  function getDefault({ platform = process.platform, hasUnicode, hasColor }: ThemeQuery = {}): Theme {
    for (const place of [platform, ANY_PLATFORM]) {
      const name =
        defaults.get(slot(place, hasUnicode, hasColor)) ??
        defaults.get(slot(place, false, hasColor)) ??
        defaults.get(slot(place, hasUnicode, false)) ??
        defaults.get(slot(place, false, false))
      if (name !== undefined) return set.getTheme(name)
    }
    const query = { platform, hasUnicode: Boolean(hasUnicode), hasColor: Boolean(hasColor) }
    throw missingTheme(`No default theme suits ${JSON.stringify(query)}: name one with setDefault()`, query)
  }

  function newTheme(parent: Theme, theme?: Theme): Theme {
    return theme ? mixInto({ ...parent }, theme) : mixInto({ ...set.baseTheme }, parent)
  }

  function newThemeSet(): ThemeSet {
    const copy = createThemeSet(new Map(defaults))
    copy.baseTheme = { ...set.baseTheme }
    for (const [name, theme] of Object.entries(set.themes)) copy.themes[name] = { ...theme }
    return copy
  }

  const set: ThemeSet = Object.assign((query?: ThemeQuery) => set.getDefault(query), {
    baseTheme: { ...baseTheme },
    themes: {},
    getDefault,
    newTheme,
    newThemeSet,
    newThemeset: newThemeSet,
    setDefault(first: ThemeQuery | string, second?: string): void {
      const [query, name] = typeof first === 'string' ? [{}, first] : [first, String(second)]
      defaults.set(slot(query.platform ?? ANY_PLATFORM, query.hasUnicode, query.hasColor), name)
    },
    getTheme(name: string): Theme {
      if (Object.hasOwn(set.themes, name)) return set.themes[name] as Theme
      const names = set.getThemeNames().join(', ') || 'a name given to addTheme()'
      throw missingTheme(`Invalid theme "${name}": expected one of ${names}`, { theme: name })
    },
    getThemeNames: (): string[] => Object.keys(set.themes),
    addTheme(name: string, parent: Theme, theme?: Theme): void {
      set.themes[name] = newTheme(parent, theme)
    },
    addToAllThemes(theme: Theme): void {
      for (const target of [set.baseTheme, ...Object.values(set.themes)]) mixInto(target, theme)
    },
  })
  return set
}
