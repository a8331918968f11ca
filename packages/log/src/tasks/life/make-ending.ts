import { toText } from '@gaugekit/gauge/internal/text'
import { causeOf } from '../../records/errors'
import type { Count, Outcome } from '../../work/work'
import { isTimeout } from '../contract/aborts'
import type { Ending } from './ending'
import { hasNoRow, isRoot, visibleParentOf } from './listing'
import type { TaskCore } from './task-core'

/** For a task that has just ended. */
export function makeEnding(task: TaskCore): Ending {
  const outcome = task.outcome as Outcome
  const failed = outcome === 'failed'
  const { inside, startedAt, abortedBy, cause, observer, node } = task
  const { childProcesses } = node
  const stopped = outcome === 'stopped'
  const timedOut = stopped && (abortedBy?.by === 'timeout' || isTimeout(causeOf(cause)))
  const commandError = stopped ? escapingCommandErrorOf(task) : undefined
  const hasError = (failed && (!hasNoRow(task) || task.traits.standsForProgram)) || commandError !== undefined
  const isInterrupted =
    stopped && (abortedBy?.by === 'interrupt' || childProcesses?.interruptedBy) && childProcesses?.wasBusy
  const outputKind = failed || timedOut || hasError ? 'failure' : isInterrupted ? 'interrupt' : 'kept'
  return {
    id: task.id,
    name: toText(task.name),
    outcome,
    isCleanUp: task.kind.isCleanUp ?? false,
    summary: toText(task.summary),
    reason: outcome === 'skipped' ? toText(cause) : '',
    timedOut,
    killedAfter: childProcesses?.killedAfter,
    took: startedAt === undefined ? undefined : observer.clock.now() - startedAt,
    attempts: task.retrying?.attempt ?? 1,
    count: countReachedBy(task),
    children: inside,
    hasError,
    error: hasError ? (commandError ?? cause) : undefined,
    output: outputKind === 'kept' ? childProcesses?.keptOutput : childProcesses?.allOutput(),
    outputKind,
  }
}

/**
 * `using`, a `finally` or `process.exit` may stop a task while its command's error is on its way up. A task that
 * was stopped from outside may have caught that error long ago.
 */
function escapingCommandErrorOf({ node: { childProcesses }, abortedBy }: TaskCore): unknown {
  const error = childProcesses?.lastFailure
  if (!abortedBy || abortedBy.by === 'interrupt') return abortedBy?.signal ? undefined : error
  return abortedBy.by === 'failure' && [undefined, error].includes(causeOf(abortedBy.reason))
    ? error
    : undefined
}

/** Of a map's members, only those that succeeded count. */
function countReachedBy({ node, inside }: TaskCore): Count | undefined {
  node.fraction()
  const count = node.count() ?? inside.count ?? node.bytes()
  if (count || !node.plan) return count
  const members = node.countOfMembers()
  return members && { ...members, done: members.done - node.tally.failed - node.tally.skipped }
}

export function notifyParent(task: TaskCore, ending: Ending): void {
  const parent = visibleParentOf(task)
  const plan = task.parent?.node.plan
  if (plan && ending.outcome === 'done') {
    plan.spent ??= { milliseconds: 0, weight: 0 }
    plan.spent.milliseconds += ending.took ?? 0
    plan.spent.weight += task.node.link?.weight ?? 1
  }
  if (isRoot(parent)) return
  if (hasNoRow(task)) {
    // A loop that failed may be tried again, and would then count twice.
    if (ending.count && (task.traits.countsMembers || ending.outcome !== 'failed'))
      parent.openInside().addCount(ending.count)
    return
  }
  parent.openInside().note(ending)
  if (task.traits.isCounted) parent.openInside().noteMember(ending)
}
