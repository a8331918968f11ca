/// <reference types="node" preserve="true" />

import type { Readable } from 'node:stream'
import { invalid } from '@gaugekit/gauge/internal/basics'
import {
  ANYTHING,
  checkOptions,
  DELAY,
  FUNCTION,
  hasMethod,
  type Rules,
  rule,
  SWITCH,
  TIMEOUT,
} from '../options/rules'

export interface ExecOptions {
  cwd?: string | URL | undefined
  /** These are added to `process.env`. `undefined` takes a variable away. */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /** The command is a line for the system's shell, or for the one named. The arguments are still text. */
  shell?: boolean | string | undefined
  /** Give the child's stdout, less its last newline, and do not show it. */
  capture?: boolean | undefined
  /** Milliseconds, after which the command is ended, and rejects with a TimeoutError. */
  timeout?: number | undefined
  /** Milliseconds from the first signal to SIGKILL. Default 5,000. */
  killAfter?: number | undefined
  /** The child's stdin. A stream that stays open keeps a watcher alive. */
  input?: string | Uint8Array | Readable | undefined
  /** Gets each finished line as plain text. */
  onLine?: ((line: string) => unknown) | undefined
  /** Print the output on success too. */
  keep?: boolean | undefined
  /** Ask the child for colour, if our stream has it. */
  color?: boolean | undefined
  /** Look first in `node_modules/.bin`, from `cwd` upwards. */
  preferLocal?: boolean | undefined
  /** The child gets the terminal, with the rows away. */
  interactive?: boolean | undefined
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
}

export function checkExecOptions(options: unknown): asserts options is ExecOptions {
  checkOptions<ExecOptions>(options, RULES)
  if (options.onLine && options.interactive && !options.capture) {
    throw invalid('option', 'onLine', 'it only where the output comes to us, and not with interactive')
  }
}

export function isWhole(input: unknown): input is string | Uint8Array {
  return typeof input === 'string' || ArrayBuffer.isView(input)
}
