// Running work that has no row of its own shows on its parent's.
import { hasNoRow } from '../../tasks/life/listing'
import type { TaskView } from '../../tasks/life/task-view'

/** A frame does not look for unnamed members among more running members than this. */
const MAX_SEARCHED = 16

/** An unnamed list has no row. Its members are shown in its place. */
export function isBareList(task: TaskView): boolean {
  return !task.name && task.traits.unnamedRow === 'nowhere'
}

/** A task with no numbers of its own shows those of an unnamed map or loop, if only one runs in it. */
export function numbersChildOf(task: TaskView): TaskView | undefined {
  if (task.running.size === 0) return undefined
  const [only, another] = fewRunningIn(task).filter((each) => !each.traits.standsForProgram && hasNoRow(each))
  return another ? undefined : only
}

/** The work whose numbers show on the task's row. */
export function sourceOf(task: TaskView): TaskView {
  const hasOwnNumbers = task.node.count() || task.node.numbers.fraction !== undefined
  const child = hasOwnNumbers ? undefined : numbersChildOf(task)
  return child ? sourceOf(child) : task
}

/** The tasks whose members are listed under this task's row. */
export function holdersOf(task: TaskView): TaskView[] {
  if (task.running.size === 0) return [task]
  const child = numbersChildOf(task)
  const rowless = fewRunningIn(task).filter((each) => each === child || isBareList(each))
  return [task, ...rowless.flatMap(holdersOf)]
}

function fewRunningIn({ node: { plan }, running }: TaskView): TaskView[] {
  return plan || running.size > MAX_SEARCHED ? [] : [...running]
}
