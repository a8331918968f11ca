// The one mechanism for clean-up. `defer` and clean-up steps are two ways to write it.
import type { RunningCallback } from './running-callback'
import type { TaskCore } from './task-core'

/** A callback is given up this long after a time limit has run out, or after the process has begun to end. */
export const GRACE_MS = 2000
/** The wait goes in slices, so that blocked time counts at most this much against it. */
const SLICE_MS = 100

/** A callback that `defer` has registered. */
export interface Deferred {
  readonly name: string
  readonly onlyOnFailure: boolean
  /** Runs the callback as a clean-up task below `parent`. Rejects if that task fails. */
  run(parent: TaskCore): Promise<unknown>
}

/** One task's clean-up, and the wait that keeps it from running beside earlier work. */
export class CleanUp {
  /** The clean-up steps that have not ended yet. A list with such steps is never ended from above. */
  stepsLeft = 0
  /** The deferred callbacks are running, or are waiting for earlier work. */
  isRunning = false
  /** A callback with `when: 'failure'` has run in the latest attempt. */
  hasRolledBack = false
  readonly #task: TaskCore
  readonly #deferred: Deferred[] = []

  constructor(task: TaskCore) {
    this.#task = task
  }

  get hasDeferred(): boolean {
    return this.#deferred.length > 0
  }

  get isPending(): boolean {
    return this.stepsLeft > 0 || this.isRunning || this.hasDeferred
  }

  add(deferred: Deferred): void {
    this.#deferred.push(deferred)
  }

  /** Runs the deferred callbacks, last first and one at a time. Gives the first error, and never rejects. */
  async runDeferred(hasFailed: boolean): Promise<{ error: unknown } | undefined> {
    let failure: { error: unknown } | undefined
    // The task's callback may have ended the task before returning its promise, which has to be known first.
    await Promise.resolve()
    const isDue = (deferred: Deferred | undefined): boolean => hasFailed || !deferred?.onlyOnFailure
    while (this.hasDeferred) {
      // Earlier work may register more, so the next callback is chosen only after the wait.
      if (isDue(this.#deferred.at(-1))) await this.waitForEarlierWork()
      const next = this.#deferred.pop()
      if (!next || !isDue(next)) continue
      this.hasRolledBack ||= next.onlyOnFailure
      await next.run(this.#task).catch((error) => {
        failure ??= { error }
      })
    }
    return failure
  }

  /** Drops the deferred callbacks, because the process is ending now. Gives them, in the order that they would have run. */
  cancel(): Deferred[] {
    this.isRunning = false
    return this.#deferred.splice(0).reverse()
  }

  /**
   * Waits for the commands and the clean-up that are still ending inside the task, and then for the callbacks that
   * were aborted. A callback is given up only if it has a deadline, or if the task is hurried.
   */
  async waitForEarlierWork(): Promise<void> {
    const task = this.#task
    for (;;) {
      const ending = task.stillEnding()
      if (ending.length > 0) {
        await Promise.allSettled(ending)
        continue
      }
      const callbacks = task.abortedCallbacks()
      if (callbacks.length === 0) return
      const limited = callbacks.filter(({ deadline }) => deadline < Infinity || task.isHurried)
      await (limited.length > 0 ? this.#waitOrGiveUp(limited) : allOver(callbacks))
    }
  }

  /** Starts that wait in the background. It gives up on callbacks that ignore an abort, so the task reaches its clean-up. */
  watchForStuckCallbacks(): void {
    void this.waitForEarlierWork()
  }

  #waitOrGiveUp(callbacks: RunningCallback[]): Promise<unknown> {
    const { observer, isHurried } = this.#task
    const now = observer.clock.now()
    let cancel: (() => void) | undefined
    const wait = (left: number): void => {
      if (left > 0) {
        cancel = observer.after(Math.min(left, SLICE_MS), () => wait(left - SLICE_MS))
        return
      }
      const stuck = callbacks.filter(({ isOver }) => !isOver)
      observer.gaveUp(stuck.filter(({ isCondition }) => !isCondition))
      for (const callback of stuck) callback.giveUp()
    }
    const longest = callbacks.reduce((most, each) => Math.max(most, graceLeftOf(each, now)), 0)
    wait(isHurried ? Math.min(longest, GRACE_MS) : longest)
    return allOver(callbacks).then(() => cancel?.())
  }
}

/** A callback that was abandoned after its deadline has been using up its time since then. */
export function graceLeftOf({ deadline, abandonedAt }: RunningCallback, now: number): number {
  return Math.max(deadline, abandonedAt ?? now) + GRACE_MS - now
}

export function allOver(callbacks: RunningCallback[]): Promise<unknown> {
  return Promise.allSettled(callbacks.map(({ result }) => result))
}
