/// <reference types="node" preserve="true" />

import type { Readable } from 'node:stream'
import { checkFunction, checkNames, checkSwitch, invalid } from '@gaugekit/gauge/internal/basics'
import { checkTimeout } from '../contract/aborts'

export interface ExecOptions {
  cwd?: string | URL | undefined
  /** These are added to `process.env`. `undefined` takes a variable away. */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /** The command is a line for the shell. The arguments are still text. */
  shell?: boolean | undefined
  /** Give the child's stdout, less its last newline, and do not show it. */
  capture?: boolean | undefined
  /** Milliseconds, after which the command is ended, and rejects with a TimeoutError. */
  timeout?: number | undefined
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

const SWITCHES = ['keep', 'color', 'preferLocal', 'interactive'] as const
const NAMES = ['cwd', 'env', 'shell', 'capture', 'timeout', 'input', 'onLine', ...SWITCHES]

export function checkOptions(options: unknown): asserts options is ExecOptions {
  checkNames(options, NAMES)
  const given: ExecOptions = options
  const { input, onLine } = given
  checkTimeout(given.timeout)
  for (const name of SWITCHES) checkSwitch(name, given[name])
  if (input !== undefined && !isWhole(input) && typeof input?.pipe !== 'function') {
    throw invalid('input', input, 'a string, bytes or a Readable')
  }
  if (onLine !== undefined) checkFunction('onLine', onLine)
  if (onLine && given.interactive && !given.capture) {
    throw invalid('option', 'onLine', 'it only where the output comes to us, and not with interactive')
  }
}

export function isWhole(input: unknown): input is string | Uint8Array {
  return typeof input === 'string' || ArrayBuffer.isView(input)
}
