import { whenAborted } from '@gaugekit/gauge/internal/basics'
import { abortOf, causeOf } from '../contract/aborts'
import type { Abort } from '../contract/face'

/** A task's signal. Most tasks never have one read or given, and so never make one of these. */
export class Cancellation {
  abortedBy: Abort | undefined
  /** The task's code holds a signal, and so may have cut its work short on an abort. */
  isKnownToTask = false

  #controller: AbortController | undefined
  #unfollow: (() => void) | undefined

  get signal(): AbortSignal {
    this.isKnownToTask = true
    this.#controller ??= new AbortController()
    if (this.abortedBy) this.#controller.abort(this.abortedBy.reason)
    return this.#controller.signal
  }

  follow(signal: AbortSignal, callback: (abort: Abort) => void): void {
    const onAbort = (): void => callback(abortOf(signal))
    this.isKnownToTask = true
    this.#unfollow = whenAborted(signal, onAbort)
    if (signal.aborted) onAbort()
  }

  abort(abort: Abort): void {
    this.abortedBy = abort
    this.#controller?.abort(abort.reason)
  }

  /** For the next attempt. A signal that the task follows is still followed. */
  renew(): void {
    this.abortedBy = undefined
    this.#controller = undefined
    this.isKnownToTask = this.#unfollow !== undefined
  }

  release(): void {
    this.#unfollow?.()
  }

  /** Whether the abort explains this error. After a failure elsewhere or Ctrl-C, an error of the task's own is still news. */
  explains(error: unknown): boolean {
    if (!this.abortedBy) return false
    const { reason, by } = this.abortedBy
    return (
      error === reason ||
      causeOf(error) === reason ||
      (this.isKnownToTask && (by === 'program' || by === 'timeout'))
    )
  }
}
