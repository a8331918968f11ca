import baseTheme from './base-theme.js'

export default baseTheme
export const {
  /** Draws the spinner. */
  activityIndicator,
  /** Draws the bar. */
  progressbar,
} = baseTheme
