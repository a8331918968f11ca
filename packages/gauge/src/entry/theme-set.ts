import { createThemeSet, type ThemeSet as Themes } from '../layout/theme-set'

interface ThemeSetConstructor {
  (): Themes
  new (): Themes
  ThemeSet: ThemeSetConstructor
}

// A plain function, because users call ThemeSet both with and without `new`.
function construct(): Themes {
  return createThemeSet()
}

const ThemeSet = Object.assign(construct, { ThemeSet: construct }) as ThemeSetConstructor
type ThemeSet = Themes

export = ThemeSet
