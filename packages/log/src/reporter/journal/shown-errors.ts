import { RecentValues } from '../../records/recent-values'
import { listedParentOf } from '../../tasks/life/listing'
import type { Task } from '../../tasks/life/task'
import { forgetOutputOf } from '../../tasks/life/unshown-output'

/** Each error is shown once, by the innermost task that it ended. */
export class ShownErrors {
  /** Each error with the id that the next task was to get. In a family that began later, it is news again. */
  readonly #objects: WeakMap<object, number>
  /** A thrown string has no identity, so the parent is told of it, to know it if it comes through there too. */
  readonly #valuesInside = new WeakMap<Task, RecentValues>()

  constructor(objects: WeakMap<object, number>) {
    this.#objects = objects
  }

  isNewsIn(task: Task, error: unknown): boolean {
    if (hasIdentity(error)) return (this.#objects.get(error) ?? 0) <= task.family
    // A run also gets the errors of the tasks that its callback starts on the reporter.
    const holders = task.kind.role === 'run' ? [task, listedParentOf(task)] : [task]
    return !holders.some((holder) => this.#valuesInside.get(holder)?.has(error))
  }

  add(task: Task, error: unknown, nextId: number): void {
    if (hasIdentity(error)) {
      this.#objects.set(error, nextId)
      forgetOutputOf(error)
      return
    }
    const parent = listedParentOf(task)
    const values = this.#valuesInside.get(parent) ?? new RecentValues()
    values.add(error)
    this.#valuesInside.set(parent, values)
  }
}

function hasIdentity(value: unknown): value is object {
  return Object(value) === value
}
