import { isRoot, listedParentOf } from '../../tasks/life/listing'
import type { TaskWork } from '../../tasks/life/task-work'

const MOST_REMEMBERED = 100

/** Each error is shown once, by the innermost task that it ended. */
export class ShownErrors {
  /** Each error with the id of its top-level task. The same object may fail a later one, and is then news again. */
  readonly #objects: WeakMap<object, number>
  /** A thrown string has no identity, so the parent is told of it, to know it if it comes through there too. */
  readonly #valuesInside = new WeakMap<TaskWork, Set<unknown>>()

  constructor(objects: WeakMap<object, number>) {
    this.#objects = objects
  }

  isNewsIn(task: TaskWork, error: unknown): boolean {
    return isObject(error)
      ? this.#objects.get(error) !== topOf(task).id
      : !this.#valuesInside.get(task)?.has(error)
  }

  add(task: TaskWork, error: unknown): void {
    const parent = listedParentOf(task)
    if (isObject(error)) {
      this.#objects.set(error, topOf(task).id)
    } else if (!isRoot(parent)) {
      const values = this.#valuesInside.get(parent) ?? new Set()
      if (values.size < MOST_REMEMBERED) this.#valuesInside.set(parent, values.add(error))
    }
  }
}

function topOf(task: TaskWork): TaskWork {
  return task.parent && !isRoot(task.parent) ? topOf(task.parent) : task
}

function isObject(value: unknown): value is object {
  return Object(value) === value
}
