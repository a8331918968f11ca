import type { Outcome } from '../../work/work'

const MOST_LINES = 50

interface Ended {
  outcome: Outcome | undefined
  /** It failed, or something inside it did. */
  hasFailure: boolean
}

/** The work that has ended inside a task, kept for its checklist. It stays small however long the task runs. */
export class History<Task extends Ended> {
  readonly lines: Task[] = []
  /** Those that came after the lines were full. */
  readonly folded: Record<Outcome, number> = { done: 0, failed: 0, skipped: 0, stopped: 0 }

  #failures = 0

  /** Failures have lines of their own to fill. Gives false if the task was only counted. */
  add(task: Task): boolean {
    const hasRoom = task.hasFailure ? this.#failures++ < MOST_LINES : this.lines.length < MOST_LINES
    if (hasRoom) this.lines.push(task)
    else this.folded[task.outcome ?? 'done']++
    return hasRoom
  }
}
