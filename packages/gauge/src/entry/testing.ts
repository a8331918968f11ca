import type * as terminal from '../testing/terminal'
import { createTerminal } from '../testing/terminal'

const testing = { createTerminal }

declare namespace testing {
  export type TerminalOptions = terminal.TerminalOptions
  export type TestTerminal = terminal.TestTerminal
}

export = testing
