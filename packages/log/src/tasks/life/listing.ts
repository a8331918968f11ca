// Where a task is shown, which is not always where it is in the tree.
import type { TaskView } from './task-view'

/** A task gets no row before it has run this long, so that a quick task does not flash. */
export const SHOW_AFTER_MS = 50

export function isRoot(task: TaskView): boolean {
  return task.parent === undefined
}

/** An unnamed run or `steps`, and an unnamed map or loop inside a task, have no row: what they hold belongs to their parent. */
export function hasNoRow(task: TaskView): boolean {
  if (task.name) return false
  const { unnamedRow } = task.traits
  return unnamedRow === 'nowhere' || (unnamedRow === 'at the top' && !isRoot(visibleParentOf(task)))
}

/** The task under which this task is shown. Parents with no row are skipped. At the top, the result is the root. */
export function visibleParentOf<Task extends TaskView>(task: Task): Task {
  const parent = task.parent as Task
  return !isRoot(parent) && hasNoRow(parent) ? visibleParentOf(parent) : parent
}

/** The names of the tasks above this task, and then its own name. */
export function pathOf(task: TaskView): unknown[] {
  return isRoot(task) ? [] : [...pathOf(visibleParentOf(task)), task.name]
}

/** A map's members, and the tasks inside them, fold into the map's count unless it has `keep`, or something goes wrong. */
export function isFolded(task: TaskView | undefined): boolean {
  if (!task) return false
  return (task.traits.isCounted && task.parent?.kind.keep !== true) || isFolded(task.parent)
}

/** A top-level `start` task shows at once, because its row is going to become its final line. */
export function showsAtOnce(task: TaskView): boolean {
  const { manual, keep = true } = task.kind
  return manual === true && keep && isRoot(visibleParentOf(task))
}

function keepsSuccess({ kind, parent }: TaskView): boolean {
  for (let above = parent; above; above = above.parent)
    if (above.traits.passesKeepDown && above.kind.keep === false) return false
  return kind.keep !== false
}

export function hasStartLine(task: TaskView): boolean {
  return Boolean(task.name) && keepsSuccess(task) && !isFolded(task)
}

/** Whether a task leaves no line, as long as nothing went wrong in it. */
export function leavesNoLine(task: TaskView): boolean {
  const loopWithNothingToSay = task.traits.followsLoop && (!task.name || task.startedAt === undefined)
  return (!keepsSuccess(task) && task.outcome === 'done') || loopWithNothingToSay || isFolded(task)
}
