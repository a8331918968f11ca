import { summarizeError } from '../../records/errors'
import type { FailedAttempt } from './collaborators'

/** What a task knows of its attempts, once one has failed. */
export interface Retrying {
  /** From 1. While the task waits, it is the one that failed. */
  readonly attempt: number
  readonly attempts: number
  /** The whole message, so that a secret of several lines can still be known. */
  readonly lastError: string
  /** When the wait ends, on the reporter's clock. */
  readonly nextAt: number
}

export function retryingAfter(
  { error, attempts, delay }: FailedAttempt,
  attempt: number,
  now: number,
): Retrying {
  return {
    attempt,
    attempts,
    lastError: error === undefined ? '' : summarizeError(error),
    nextAt: now + delay,
  }
}
