import type { TaskWork } from './task-work'

/** Among more running members than this, a frame does not look for unnamed ones. */
const MOST_SEARCHED = 16

/** Unnamed steps, and an unnamed map or loop inside a task, have no line: what they hold belongs to their parent. */
export function hasNoRow({ name, role, parent }: TaskWork): boolean {
  return !name && (role === 'steps' || ((role === 'map' || role === 'track') && parent?.parent !== undefined))
}

/** The task that this one is listed under. It is the root for one at the top. */
export function listedParentOf(task: TaskWork): TaskWork {
  const parent = task.parent as TaskWork
  return parent.parent && hasNoRow(parent) ? listedParentOf(parent) : parent
}

export function isUnnamedSteps(task: TaskWork): boolean {
  return task.role === 'steps' && !task.name
}

/** A task with no numbers of its own shows those of an unnamed map or loop, if only one runs in it. */
export function numbersChildOf(task: TaskWork): TaskWork | undefined {
  const [only, another] = fewRunningIn(task).filter(hasNoRow)
  return another ? undefined : only
}

export function sourceOf(task: TaskWork): TaskWork {
  const child = task.count() ? undefined : numbersChildOf(task)
  return child ? sourceOf(child) : task
}

/** The tasks whose members are listed under this one's row. */
export function holdersOf(task: TaskWork): TaskWork[] {
  const child = numbersChildOf(task)
  return [
    task,
    ...fewRunningIn(task)
      .filter((each) => each === child || isUnnamedSteps(each))
      .flatMap(holdersOf),
  ]
}

function fewRunningIn({ plan, roster: { running } }: TaskWork): TaskWork[] {
  return plan || running.size > MOST_SEARCHED ? [] : Array.from(running, ({ work }) => work as TaskWork)
}
