import type { Outcome } from '../../work/work'
import { outcomeOf } from '../contract/outcome'
import type { TaskCore } from './task-core'

/**
 * Says how a task has turned out, now that its callback has settled. If the error was the reason for a stop, the
 * parent is told, because the same error may escape from its callback too.
 */
export function judgeCallback(task: TaskCore, failure: { error: unknown } | undefined): Outcome {
  const { cancellation, inside, node, parent, traits } = task
  const { abortFromOutside: abort, isObserved: observesAbort } = cancellation
  const error = failure?.error
  const hasReceived =
    inside.hasStoppedBy(error) || (traits.standsForProgram && parent?.inside.hasStoppedBy(error))
  const isStopReason = hasReceived || (abort?.isShared && error === abort.reason)
  if (failure && isStopReason) parent?.openInside().noteStopReason(error)
  node.pollWorkers()
  const { rounded: done, total } = node.numbers
  const isComplete = total ? done >= total : undefined
  return outcomeOf(failure, { abort, observesAbort, isComplete, isStopReason })
}
