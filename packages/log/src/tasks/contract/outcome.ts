import { causeOf } from '../../records/errors'
import type { Outcome } from '../../work/work'
import { type Abort, isAbortError } from './aborts'

/** What is known of some work as its callback settles. */
export interface OutcomeContext {
  /** An abort from outside. The work's own timeout is not one, and fails the work. */
  abort?: Abort | undefined
  /** The work's code holds an AbortSignal, and so may have returned early. */
  observesAbort?: boolean | undefined
  /** Whether its count has reached its total, if it has one. */
  isComplete?: boolean | undefined
  /** The error is the reason for which a map or a list of steps inside the work was stopped. */
  isStopReason?: boolean | undefined
}

/** The one place that decides between failed and stopped. `failure` is undefined if the callback has returned. */
export function outcomeOf(failure: { error: unknown } | undefined, context: OutcomeContext): Outcome {
  const { abort, observesAbort, isComplete = !observesAbort, isStopReason } = context
  if (!failure) return abort && !isComplete ? 'stopped' : 'done'
  const { error } = failure
  if (isStopReason || isAbortError(error)) return 'stopped'
  if (!abort) return 'failed'
  if (abort.isShared || error === abort.reason || causeOf(error) === abort.reason) return 'stopped'
  // After a failure elsewhere or Ctrl-C, the work's own error still has to be shown.
  return observesAbort && (abort.by === 'program' || abort.by === 'timeout') ? 'stopped' : 'failed'
}
