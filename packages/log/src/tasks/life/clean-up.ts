// The one mechanism for clean-up. `defer` and clean-up steps are two ways to write it.
import { whenLoopRunsEmpty } from '@gaugekit/gauge/internal/process'
import { waitForEarlierWork } from './earlier-work'
import { neverSettledError, type RunningCallback } from './running-callback'
import type { TaskCore } from './task-core'

/** A callback that `defer` has registered. */
export interface Deferred {
  readonly name: string
  readonly onlyOnFailure: boolean
  /** An attempt that had timed out registered it, so the user is told if it does not run. */
  readonly isFromEarlierAttempt?: boolean
  /** Starts a clean-up task below `parent`, and calls the callback once `turn` has come. Rejects if that task fails. */
  run(parent: TaskCore, turn?: Promise<void>): Promise<unknown>
}

/** One task's clean-up. */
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

  /** Runs the deferred callbacks, last first and one at a time. Returns the first error, and never rejects. */
  async runDeferred(hasFailed: boolean): Promise<{ error: unknown } | undefined> {
    let failure: { error: unknown } | undefined
    // The task's callback may have ended the task before returning its promise, which has to be known first.
    await Promise.resolve()
    const isDue = (deferred: Deferred | undefined): boolean => hasFailed || !deferred?.onlyOnFailure
    while (this.hasDeferred) {
      // Earlier work may register more, so the next callback is chosen only after the wait.
      if (isDue(this.#deferred.at(-1))) await waitForEarlierWork(this.#task)
      const next = this.#deferred.pop()
      if (next?.isFromEarlierAttempt && !hasFailed) this.#task.observer.passedOver(next.name)
      if (!next || !isDue(next)) continue
      this.hasRolledBack ||= next.onlyOnFailure
      await next.run(this.#task).catch((error) => {
        failure ??= { error }
      })
    }
    return failure
  }

  /** Drops the deferred callbacks, because the process is ending now. Returns them, in the order that they would have run. */
  cancel(): Deferred[] {
    this.isRunning = false
    return this.#deferred.splice(0).reverse()
  }
}

/** A clean-up that can never settle fails, so that the other clean-ups still run. */
export function failIfLoopRunsEmpty(cleanUp: TaskCore, callback: RunningCallback): void {
  // The clean-up's own timeout keeps the event loop alive, and then ends the clean-up.
  if (callback.deadline < Infinity) return
  const cancel = whenLoopRunsEmpty(() => {
    cleanUp.end('failed', neverSettledError(cleanUp.name))
    callback.giveUp()
  })
  callback.result.then(cancel, cancel)
}
