import type { RunningCallback } from './running-callback'

/** So many abandoned callbacks are remembered for one task. A program that runs for months stays small. */
const MAX_ABANDONED = 10_000

/**
 * The callbacks that a task knows to be running: its own, and the abandoned ones. A callback is abandoned when its
 * task, or its attempt, has failed or stopped without it. Clean-up further out still has to wait for that callback.
 */
export class TaskCallbacks {
  #own: RunningCallback | undefined
  #abandoned: Set<RunningCallback> | undefined

  get own(): RunningCallback | undefined {
    return this.#own
  }

  get abandoned(): RunningCallback[] {
    return [...(this.#abandoned ?? [])]
  }

  get hasAbandoned(): boolean {
    return Boolean(this.#abandoned?.size)
  }

  setOwn(callback: RunningCallback | undefined): void {
    this.#own = callback
  }

  /** With `isLate`, clean-up waits only briefly for the callback. */
  abandonOwn(now: number, isLate: boolean): void {
    const callback = this.#own
    this.#own = undefined
    if (!callback || callback.isOver) return
    callback.abandon(now, isLate)
    this.#adopt(callback)
  }

  passAbandonedTo(heir: TaskCallbacks): void {
    for (const callback of this.#abandoned ?? []) heir.#adopt(callback)
  }

  #adopt(callback: RunningCallback): void {
    this.#abandoned ??= new Set()
    callback.moveTo(this.#abandoned)
    const [oldest] = this.#abandoned
    if (oldest && this.#abandoned.size > MAX_ABANDONED) this.#abandoned.delete(oldest)
  }
}
