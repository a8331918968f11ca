import { causeOf } from '../../records/errors'
import type { Outcome } from '../../work/work'
import { type Abort, isAbortError } from './aborts'

/** What is known of some work as its callback settles. */
export interface Circumstances {
  /** An abort from outside. The work's own timeout is none: that fails it. */
  abort?: Abort | undefined
  /** Its code holds a signal, and so may have cut the work short. */
  heedsAbort?: boolean | undefined
  /** Whether its count has reached its total, if it has one. */
  isComplete?: boolean | undefined
  /** The error is the reason for which a map or steps in it were stopped. */
  isStopReason?: boolean | undefined
}

/** The one place that tells failed from stopped. `failure` is absent if the callback has returned. */
export function outcomeOf(failure: { error: unknown } | undefined, circumstances: Circumstances): Outcome {
  const { abort, heedsAbort, isComplete = !heedsAbort, isStopReason } = circumstances
  if (!failure) return abort && !isComplete ? 'stopped' : 'done'
  const { error } = failure
  if (isStopReason || isAbortError(error)) return 'stopped'
  if (!abort) return 'failed'
  if (abort.isShared || error === abort.reason || causeOf(error) === abort.reason) return 'stopped'
  // After a failure elsewhere or Ctrl-C, an error of the work's own is still news.
  return heedsAbort && (abort.by === 'program' || abort.by === 'timeout') ? 'stopped' : 'failed'
}
