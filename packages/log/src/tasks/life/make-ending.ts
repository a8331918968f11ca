import { toText } from '@gaugekit/gauge/internal/text'
import { FAILED_COMMAND, type FailedCommand } from '../../exec/exec-error'
import { read } from '../../records/errors'
import type { Count, Outcome } from '../../work/work'
import { causeOf, isTimeout } from '../contract/aborts'
import type { Ending } from './ending'
import { hasNoRow, isRoot, listedParentOf } from './listing'
import type { Task } from './task'
import { unshownOutputOf } from './unshown-output'

/** For a task that has just ended. */
export function makeEnding(task: Task): Ending {
  const outcome = task.outcome as Outcome
  const failed = outcome === 'failed'
  const { inside, startedAt, abortedBy, cause, journal, node } = task
  const killedAfter = node.programs?.killedAfter
  const stopped = outcome === 'stopped'
  const timedOut = stopped && (abortedBy?.by === 'timeout' || isTimeout(causeOf(cause)))
  const commandError = stopped ? failedCommandOf(task) : undefined
  const hasError = (failed && (!hasNoRow(task) || task.kind.role === 'run')) || commandError !== undefined
  const isInterrupted = stopped && abortedBy?.by === 'interrupt'
  const wanted = failed || timedOut || hasError ? 'all' : isInterrupted ? 'end' : 'none'

  const error = commandError ?? cause
  const errorLines = hasError ? journal.errorLinesOf(task, error) : undefined
  const output = (errorLines && unshownOutputOf(error, node.programs)) ?? node.programs?.outputFor(wanted)
  return {
    id: task.id,
    name: toText(task.name),
    outcome,
    isCleanUp: task.kind.isCleanUp ?? false,
    summary: toText(task.summary),
    reason: outcome === 'skipped' ? toText(cause) : '',
    timedOut,
    killedAfter,
    took: startedAt === undefined ? undefined : journal.clock.now() - startedAt,
    attempts: task.retrying?.attempt ?? 1,
    count: reachedBy(task),
    census: inside,
    error: hasError ? error : undefined,
    errorLines,
    failedCommand: partsOf(error, errorLines),
    output,
    mustShow:
      failed || timedOut || hasError || output !== undefined || killedAfter !== undefined || inside.mustShow,
    inside: inside.listed,
    folded: inside.folded,
  }
}

/** The lines of a command's error in their parts. The program may have changed the message, and at `debug` they are a stack. */
export function partsOf(error: unknown, lines: string[] | undefined): FailedCommand | undefined {
  const command = lines && (read(Object(error), FAILED_COMMAND) as FailedCommand | undefined)
  return command?.message === lines?.join('\n') ? command : undefined
}

/**
 * `using`, a `finally` or `process.exit` may stop a task while its command's error is on its way up. A task that
 * was stopped from outside may have caught that error long ago.
 */
function failedCommandOf({ node: { programs }, abortedBy }: Task): unknown {
  const error = programs?.lastFailure
  if (!abortedBy || abortedBy.by === 'interrupt') return abortedBy?.signal ? undefined : error
  return abortedBy.by === 'failure' && [undefined, error].includes(causeOf(abortedBy.reason))
    ? error
    : undefined
}

/** Of a map's members, only those that succeeded count. */
function reachedBy({ node, inside }: Task): Count | undefined {
  node.fraction()
  const count = node.count() ?? inside.count ?? node.bytes()
  if (count || !node.plan) return count
  const members = node.countOfMembers()
  return members && { ...members, done: members.done - node.tally.failed - node.tally.skipped }
}

export function tellParent(task: Task, ending: Ending): void {
  const parent = listedParentOf(task)
  const { role } = task.kind
  if (isRoot(parent)) return
  if (hasNoRow(task)) {
    // A loop that failed may be tried again, and would then count twice.
    if (ending.count && (role === 'map' || ending.outcome !== 'failed'))
      parent.openInside().addCount(ending.count)
    return
  }
  parent.openInside().note(ending)
  if (role === 'member') parent.openInside().noteMember(ending)
}
