import type { TaskView } from './task-view'

/** The subtasks of one task that have not ended, by their state. */
export class Subtasks<Task extends TaskView> {
  readonly #waiting = new Set<Task>()
  readonly #running = new Set<Task>()

  get waiting(): ReadonlySet<Task> {
    return this.#waiting
  }

  get running(): ReadonlySet<Task> {
    return this.#running
  }

  /** Oldest first. */
  get all(): Task[] {
    return [...this.#running, ...this.#waiting].sort((a, b) => a.id - b.id)
  }

  /** Puts a subtask in the set for its present state. */
  place(task: Task): void {
    this.#waiting.delete(task)
    const set = task.state === 'waiting' ? this.#waiting : this.#running
    set.add(task)
  }

  remove(task: Task): void {
    this.#waiting.delete(task)
    this.#running.delete(task)
  }
}
