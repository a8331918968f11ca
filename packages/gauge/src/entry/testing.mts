import testing from './testing.js'

export default testing
export const {
  /** Makes an emulated terminal with its own clock, so that a test sees what a person would. */
  createTerminal,
} = testing
export type { TerminalOptions, TestTerminal } from '../testing/terminal.js'
