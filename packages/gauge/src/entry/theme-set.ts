import { createThemeSet, type ThemeSet as Themes } from '../layout/theme-set'

interface ThemeSetConstructor {
  /** Makes an empty set of themes. */
  (): Themes
  /** Makes an empty set of themes. */
  new (): Themes
  /** This function again, for `const { ThemeSet } = require(…)`. */
  ThemeSet: ThemeSetConstructor
}

// A plain function, because users call ThemeSet both with and without `new`.
function construct(): Themes {
  return createThemeSet()
}

/** Makes an empty set of themes, with or without `new`. */
const ThemeSet = Object.assign(construct, { ThemeSet: construct }) as ThemeSetConstructor
type ThemeSet = Themes

export = ThemeSet
