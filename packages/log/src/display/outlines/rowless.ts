// Running work that has no row of its own shows on its parent's.
import { hasNoRow } from '../../tasks/life/listing'
import type { Task } from '../../tasks/life/task'

/** Among more running members than this, a frame does not look for unnamed ones. */
const MOST_SEARCHED = 16

/** Its members take its place among its siblings. */
export function isBareList(task: Task): boolean {
  return !task.name && (task.kind.role === 'steps' || task.kind.role === 'run')
}

/** A task with no numbers of its own shows those of an unnamed map or loop, if only one runs in it. */
export function numbersChildOf(task: Task): Task | undefined {
  const [only, another] = fewRunningIn(task).filter((each) => each.kind.role !== 'run' && hasNoRow(each))
  return another ? undefined : only
}

/** The work whose numbers show on the task's row. */
export function sourceOf(task: Task): Task {
  const child = task.node.count() ? undefined : numbersChildOf(task)
  return child ? sourceOf(child) : task
}

/** The tasks whose members are listed under this one's row. */
export function holdersOf(task: Task): Task[] {
  const child = numbersChildOf(task)
  const rowless = fewRunningIn(task).filter((each) => each === child || isBareList(each))
  return [task, ...rowless.flatMap(holdersOf)]
}

function fewRunningIn({ node: { plan }, running }: Task): Task[] {
  return plan || running.size > MOST_SEARCHED ? [] : [...running]
}
