import testing from './testing.js'

export default testing
export const { createTerminal } = testing
export type { TerminalOptions, TestTerminal } from '../testing/terminal.js'
