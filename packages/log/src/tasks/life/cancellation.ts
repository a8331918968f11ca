import { whenAborted } from '@gaugekit/gauge/internal/basics'
import type { Abort } from '../contract/aborts'

/** A task's abort state. The AbortSignal is made only if the user's code asks for it. */
export class Cancellation {
  abortedBy: Abort | undefined
  /** The abort is the task's own timeout or failed attempt, after which it may be tried again. */
  endsOnlyAttempt = false
  /** The task's code holds an AbortSignal or has run a command, and so may return early on an abort. */
  isObserved = false
  #controller: AbortController | undefined
  #unfollow: (() => void) | undefined

  get signal(): AbortSignal {
    this.isObserved = true
    this.#controller ??= new AbortController()
    if (this.abortedBy) this.#controller.abort(this.abortedBy.reason)
    return this.#controller.signal
  }

  get abortFromOutside(): Abort | undefined {
    return this.endsOnlyAttempt ? undefined : this.abortedBy
  }

  follow(signal: AbortSignal, onAbort: () => void): void {
    this.#unfollow = whenAborted(signal, onAbort)
    if (signal.aborted) onAbort()
  }

  /** Returns false if the signal had aborted already. */
  abort(abort: Abort, endsOnlyAttempt: boolean): boolean {
    const isFirst = this.abortedBy === undefined
    // A sibling's failure must not turn this task's timeout into a stop.
    const outranks = this.endsOnlyAttempt && !endsOnlyAttempt && abort.by !== 'failure'
    if (!isFirst && !outranks) return false
    this.abortedBy = abort
    this.endsOnlyAttempt = endsOnlyAttempt
    this.#controller?.abort(abort.reason)
    return isFirst
  }

  /** For the next attempt. A signal that the task follows is still followed. */
  renew(): void {
    this.abortedBy = this.#controller = undefined
    this.endsOnlyAttempt = false
    this.isObserved = this.#unfollow !== undefined
  }

  release(): void {
    this.#unfollow?.()
  }
}
