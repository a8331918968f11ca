import { failedCommandOf } from '../../exec/exec-error'
import { summarizeError } from '../../records/errors'
import type { FailedAttempt } from './collaborators'

/** What a task knows of its attempts, once an attempt has failed. */
export interface Retrying {
  /** From 1. While the task waits to retry, this is the attempt that failed. */
  readonly attempt: number
  readonly attempts: number
  /** The whole message, so that a secret of several lines can still be known. */
  readonly lastError: string
  /** The whole wait, in milliseconds. */
  readonly delay: number
  /** When the wait ends, on the reporter's clock. */
  readonly nextAt: number
}

export function retryingAfter(
  { error, attempts, delay }: FailedAttempt,
  attempt: number,
  now: number,
): Retrying {
  const message = error === undefined ? '' : summarizeError(error)
  const command = failedCommandOf(error, message.split('\n'))
  return {
    attempt,
    attempts,
    lastError: command ? `${command.reason}: ${command.command}` : message,
    delay,
    nextAt: now + delay,
  }
}
