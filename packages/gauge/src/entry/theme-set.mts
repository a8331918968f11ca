import ThemeSet from './theme-set.js'

export default ThemeSet
export { ThemeSet }
