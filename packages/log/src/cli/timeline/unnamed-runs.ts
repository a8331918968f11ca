import type { StoredTask } from '../reading/record'
import { MAX_TASKS } from './run'

/** So many processes can be told apart while they share a file. */
const MAX_OPEN_RUNS = 64

interface Guess {
  readonly number: number
  /** A task at the top with a lower id than this begins another run. */
  readonly firstId: number
  readonly seen: Set<number>
  readonly open: Map<number, { name: string; start: number }>
}

/** Records from 0.1.0 have no `run`. A task id occurs once in a run, so a repeated id begins another run. */
export class UnnamedRuns {
  readonly #nextNumber: () => number
  /** The latest first. */
  #runs: Guess[] = []

  constructor(nextNumber: () => number) {
    this.#nextNumber = nextNumber
  }

  numberOf(task: StoredTask, time: number): number {
    const run =
      (task.state !== 'started' && this.#holding(task, time)) || this.#awaiting(task) || this.#begin(task)
    if (task.state !== 'started') run.open.delete(task.id)
    // The run is too large to draw by then, and only has to be got past.
    if (run.seen.size > MAX_TASKS) return run.number
    run.seen.add(task.id)
    if (task.state === 'started') run.open.set(task.id, { name: task.name, start: time })
    return run.number
  }

  /** The run in which this task is open. If several match, the task's name decides, and then its start time. */
  #holding({ id, name, ms }: StoredTask, time: number): Guess | undefined {
    const distanceIn = ({ open }: Guess): number => {
      const task = open.get(id)
      return task ? Math.abs(time - ms - task.start) + (task.name === name ? 0 : 1000) : Infinity
    }
    return this.#runs.filter(({ open }) => open.has(id)).sort((a, b) => distanceIn(a) - distanceIn(b))[0]
  }

  /** The run that a new task fits into. */
  #awaiting({ id, parent }: StoredTask): Guess | undefined {
    const [latest] = this.#runs
    const withParent = this.#runs.find(
      ({ open, seen }) => parent !== null && open.has(parent) && !seen.has(id),
    )
    const followsOn = latest && !latest.seen.has(id) && (parent !== null || id > latest.firstId)
    return withParent ?? (followsOn ? latest : undefined)
  }

  #begin({ id, parent }: StoredTask): Guess {
    const run: Guess = {
      number: this.#nextNumber(),
      firstId: parent === null ? id : 0,
      seen: new Set(),
      open: new Map(),
    }
    this.#runs = [run, ...this.#runs.filter(({ open }) => open.size > 0)].slice(0, MAX_OPEN_RUNS)
    return run
  }
}
