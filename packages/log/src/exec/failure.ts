import { setHidden } from '@gaugekit/gauge/internal/basics'
import { formatLimit } from '../records/errors'
import { finishError } from '../records/stacks'
import type { Command } from './command'
import { type ExecError, FAILED_COMMAND, type FailedCommand } from './exec-error'
import { whatIsMissing } from './lookup'

const MAX_NAME_LENGTH = 200

/** Why we ended a command. `caller` means an error from the user's `input` or `onLine`. */
export type CutShort = { by: 'abort' | 'caller'; reason: unknown } | { by: 'overflow' | 'timeout' }

/** How a command turned out. */
export interface Exit {
  exitCode: number | null
  signal: NodeJS.Signals | null
  /** The command could not be started. */
  error?: NodeJS.ErrnoException | undefined
  /** We ended the command. */
  cutShort?: CutShort | undefined
  /** The `killAfter` delay. Set if SIGKILL had to be sent. */
  killedAfter?: number | undefined
}

export function hasFailed({ exitCode, cutShort }: Exit): boolean {
  return exitCode !== 0 || cutShort !== undefined
}

/**
 * Fills in the error that was made at the user's call. The error holds no secret, because Node prints it if it is
 * uncaught.
 */
export function describeFailure(error: ExecError, command: Command, exit: Exit, output: string[]): ExecError {
  const { line, hide } = command
  const { exitCode, signal, cutShort } = exit
  const name =
    line.length > MAX_NAME_LENGTH ? `${line.slice(0, MAX_NAME_LENGTH).replace(/\s\S*$/, ' ')}...` : line
  const { reason: how, code } = reasonOf(command, exit)
  const reason =
    exit.killedAfter === undefined ? how : `${how}, and was killed ${formatLimit(exit.killedAfter)} later`
  if (code !== undefined) error.code = code
  Object.assign(error, { command: line, exitCode, signal, output: output.join('\n') })
  if (cutShort?.by === 'timeout') error.name = 'TimeoutError'
  if (cutShort?.by === 'abort') {
    error.name = 'AbortError'
    setHidden(error, 'cause', cutShort.reason)
  }
  finishError(error, exit.error ? `Cannot run ${name}: ${hide(reason)}` : `${name} ${reason}`)
  const brief: FailedCommand = {
    message: error.message,
    reason: hide(reason).replace(/^was /, ''),
    command: command.brief,
  }
  return Object.defineProperty(error, FAILED_COMMAND, { value: brief })
}

function reasonOf(command: Command, exit: Exit): { reason: string; code?: string | undefined } {
  const { exitCode, signal, error, cutShort } = exit
  if (cutShort?.by === 'abort') return { reason: 'was aborted', code: 'ABORT_ERR' }
  if (cutShort?.by === 'timeout') {
    return { reason: `timed out after ${formatLimit(command.options.timeout ?? 0)}`, code: 'ETIMEDOUT' }
  }
  if (cutShort) {
    return {
      reason: 'printed more than 100 MB, which is the limit of capture',
      code: 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER',
    }
  }
  if (error) return { reason: whyNotStarted(command, error), code: error.code }
  return { reason: signal ? `was ended by ${signal}` : `exited with code ${exitCode}` }
}

function whyNotStarted(command: Command, { code, message }: NodeJS.ErrnoException): string {
  // Node's own message quotes the start of the value, in a spelling that redaction would not know.
  if (message.includes('null bytes')) return 'its arguments and its environment cannot hold null bytes'
  return code === 'ENOENT' ? `${whatIsMissing(command.program, command.options)} (ENOENT)` : message
}
