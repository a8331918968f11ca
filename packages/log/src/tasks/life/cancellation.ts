import { whenAborted } from '@gaugekit/gauge/internal/basics'
import { read } from '../../records/errors'
import type { Abortion } from '../contract/face'

/** A task's signal. Most tasks never have one read or given, and so never make one of these. */
export class Cancellation {
  abortion: Abortion | undefined
  /** The task's code has a signal, so it may have cut its work short because of it. */
  heeded = false

  #controller: AbortController | undefined
  #unfollow: (() => void) | undefined

  get signal(): AbortSignal {
    this.heeded = true
    this.#controller ??= new AbortController()
    if (this.abortion) this.#controller.abort(this.abortion.reason)
    return this.#controller.signal
  }

  follow(signal: AbortSignal, abort: (abortion: Abortion) => void): void {
    const onAbort = (): void => abort({ reason: signal.reason, byFailure: false })
    this.heeded = true
    this.#unfollow = whenAborted(signal, onAbort)
    if (signal.aborted) onAbort()
  }

  abort(abortion: Abortion): void {
    this.abortion = abortion
    this.#controller?.abort(abortion.reason)
  }

  release(): void {
    this.#unfollow?.()
  }

  /** Whether the abort explains this error. After a sibling's failure, an error of its own is still news. */
  explains(error: unknown): boolean {
    if (!this.abortion) return false
    const { reason, byFailure } = this.abortion
    return error === reason || read(Object(error), 'cause') === reason || (this.heeded && !byFailure)
  }
}
