/// <reference types="node" preserve="true" />

import type { Readable } from 'node:stream'
import { invalid } from '@gaugekit/gauge/internal/basics'
import {
  ANYTHING,
  checkOptions,
  DELAY,
  FUNCTION,
  hasMethod,
  OPTIONAL_SIGNAL,
  type Rules,
  rule,
  SWITCH,
  TIMEOUT,
} from '../options/rules'

/** The options of `exec`. */
export interface ExecOptions {
  /**
   * The child's working directory.
   * @default process.cwd()
   */
  cwd?: string | URL | undefined
  /** Variables to add to `process.env`. The value `undefined` removes a variable. */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /**
   * Runs the command as a line for the system's shell, or for the named shell. The arguments are still quoted.
   * @default false
   */
  shell?: boolean | string | undefined
  /**
   * Returns the child's stdout as the result, without its last newline, and does not show it.
   * @default false
   */
  capture?: boolean | undefined
  /**
   * The milliseconds after which the child is ended, and `exec` rejects with a TimeoutError.
   * @default Infinity
   */
  timeout?: number | undefined
  /**
   * The milliseconds between asking the child to end and sending SIGKILL.
   * @default 5000
   */
  killAfter?: number | undefined
  /** The child's stdin. A stream that stays open keeps a watcher alive. */
  input?: string | Uint8Array | Readable | undefined
  /** Gets each finished line as plain text. */
  onLine?: ((line: string) => unknown) | undefined
  /**
   * Prints the output on success too.
   * @default false
   */
  keep?: boolean | undefined
  /**
   * Asks the child for colour, if our stream has colour.
   * @default false
   */
  color?: boolean | undefined
  /**
   * Looks for the program first in `node_modules/.bin`, from `cwd` upwards.
   * @default false
   */
  preferLocal?: boolean | undefined
  /**
   * Gives the child the terminal, and draws no progress meanwhile.
   * @default false
   */
  interactive?: boolean | undefined
  /**
   * Prints each line as it comes, behind the task's name, as for a watcher or a server. The lines are not shown again.
   * @default false
   */
  print?: boolean | undefined
  /** An AbortSignal that ends this one command. `exec` then rejects with an AbortError. */
  signal?: AbortSignal | undefined
}

const RULES: Rules<ExecOptions> = {
  cwd: ANYTHING,
  env: ANYTHING,
  shell: ANYTHING,
  capture: ANYTHING,
  timeout: TIMEOUT,
  killAfter: DELAY,
  input: rule('a string, bytes or a Readable', (value) => isWhole(value) || hasMethod(value, 'pipe')),
  onLine: FUNCTION,
  keep: SWITCH,
  color: SWITCH,
  preferLocal: SWITCH,
  interactive: SWITCH,
  print: SWITCH,
  signal: OPTIONAL_SIGNAL,
}

export function checkExecOptions(options: unknown): asserts options is ExecOptions {
  checkOptions<ExecOptions>(options, RULES)
  if (options.print && options.interactive)
    throw invalid('option', 'print', 'it only where the output comes to us, and not with interactive')
  if (options.onLine && options.interactive && !options.capture) {
    throw invalid('option', 'onLine', 'it only where the output comes to us, and not with interactive')
  }
}

export function isWhole(input: unknown): input is string | Uint8Array {
  return typeof input === 'string' || ArrayBuffer.isView(input)
}
