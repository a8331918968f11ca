import themes from './themes.js'

export default themes
export const {
  /** Makes a theme as `newTheme` does, and stores it under a name. */
  addTheme,
  /** Mixes keys into every theme of the set, present and future. */
  addToAllThemes,
  /** Picks the default theme for a terminal. */
  getDefault,
  /** Returns a theme by its name. */
  getTheme,
  /** Returns the names of the themes. */
  getThemeNames,
  /** Makes a theme from a parent, or else from the base theme, and the given keys. */
  newTheme,
  /** Returns a copy of the set. */
  newThemeSet,
  /** Another spelling of `newThemeSet`. */
  newThemeset,
  /** Names the default theme: for all terminals, or for those that match a query. */
  setDefault,
} = themes
