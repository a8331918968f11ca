/// <reference types="node" preserve="true" />

import { setHidden } from '@gaugekit/gauge/internal/basics'
import { read } from '../records/errors'

/** What `exec` rejects with. `output` is optional here, because programs make errors of this shape themselves. */
export interface ExecError extends Error {
  /** The command as one would type it. */
  command: string
  /** The child's exit code. It is null if a signal ended the child, or if the child never started. */
  exitCode: number | null
  /** The signal that ended the child, such as `SIGTERM`. */
  signal: NodeJS.Signals | null
  /** Why the command did not run to its end, such as `ENOENT`. */
  code?: string | undefined
  /** The kept end of what the command printed. */
  output?: string | undefined
  /** With `capture`: what was captured, with its secrets. */
  stdout?: string | undefined
}

export type ExecErrorDetails = Partial<
  Pick<ExecError, 'command' | 'exitCode' | 'signal' | 'code' | 'output' | 'stdout' | 'cause'>
>

export interface ExecErrorClass {
  /** Makes an ExecError, as for a mock in a test. */
  new (message?: string, details?: ExecErrorDetails): ExecError & { output: string }
  /** For `instanceof`. */
  readonly prototype: ExecError & { output: string }
}

export const ExecError = class extends Error {
  constructor(message?: string, details: ExecErrorDetails = {}) {
    const { command = '', exitCode = null, signal = null, code, output = '', stdout, cause } = details
    super(message, cause === undefined ? {} : { cause })
    Object.assign(this, code === undefined ? {} : { code }, { command, exitCode, signal })
    // Whoever prints the error would otherwise print the output a second time.
    setHidden(this, 'output', output)
    if (stdout !== undefined) setHidden(this, 'stdout', stdout)
  }
} as unknown as ExecErrorClass

// A bundler may rename the class, and Node prints that name.
Object.defineProperty(ExecError, 'name', { value: 'ExecError' })
setHidden(ExecError.prototype, 'name', 'ExecError')

/** The parts of an ExecError's message, so that a terminal can put the reason first and cut the command. */
export interface FailedCommand {
  message: string
  reason: string
  command: string
}

export const FAILED_COMMAND = Symbol.for('gaugekit.failedCommand')

/** The parts of a command's error, if `lines` are still its own message. At the level `debug` they are a stack. */
export function failedCommandOf(error: unknown, lines: string[] | undefined): FailedCommand | undefined {
  const command = lines && (read(Object(error), FAILED_COMMAND) as FailedCommand | undefined)
  return command?.message === lines?.join('\n') ? command : undefined
}
