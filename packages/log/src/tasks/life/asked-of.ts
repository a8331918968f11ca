// What a clean-up starts on an outer task is part of the clean-up, so that no abort of that task refuses it. What is
// still running when the clean-up ends goes back to that task.
import type { Execution } from '../../exec/exec'
import type { TaskCore } from './task-core'

type Work = TaskCore | Execution

const askedOf = new WeakMap<Work, TaskCore>()

/** `place` is where the work runs for now. */
export function noteAskedOf(work: Work, target: TaskCore, place: TaskCore): void {
  if (place !== target) askedOf.set(work, target)
}

/** The task that the work was asked of, if the work is not in it yet and that task can still take it. */
export function takeAskedOf(work: Work): TaskCore | undefined {
  const heir = askedOf.get(work)?.nearestRunningTask
  if (!heir || heir.outcome || heir.abortedBy) return undefined
  askedOf.delete(work)
  return heir
}
