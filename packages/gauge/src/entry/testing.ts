import type * as terminal from '../testing/terminal'
import { createTerminal } from '../testing/terminal'

const testing = {
  /** Makes an emulated terminal with its own clock, so that a test sees what a person would. */
  createTerminal,
}

declare namespace testing {
  export type TerminalOptions = terminal.TerminalOptions
  export type TestTerminal = terminal.TestTerminal
}

export = testing
