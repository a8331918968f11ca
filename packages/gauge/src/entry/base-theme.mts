import baseTheme from './base-theme.js'

export default baseTheme
export const { activityIndicator, progressbar } = baseTheme
