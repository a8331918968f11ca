import themes from './themes.js'

export default themes
export const {
  addTheme,
  addToAllThemes,
  getDefault,
  getTheme,
  getThemeNames,
  newTheme,
  newThemeSet,
  newThemeset,
  setDefault,
} = themes
