import type { Clock } from '../contract/types'
import { unwatchExit, watchExit } from './exit'
import { FrameLoop } from './frame-loop'
import { unwatchSignals, watchSignals } from './signals'

/**
 * Calls back before the process ends, by an exit or a signal, for text that would otherwise be lost. Like the
 * screen, it stops listening for signals while updates show that the event loop is blocked.
 */
export class EndGuard {
  readonly #onEnd: () => void
  readonly #loop: FrameLoop
  readonly #clock: Clock
  #cancelReturn: (() => void) | undefined

  constructor(clock: Clock, onEnd: () => void) {
    this.#onEnd = onEnd
    this.#clock = clock
    this.#loop = new FrameLoop(clock, { frame: () => false, turningChanged: () => this.#adjust() })
    watchExit(onEnd)
  }

  /** Starts listening for signals at once, and not at the event loop's first turn. */
  listenNow(): void {
    this.#loop.turning = true
    this.#adjust()
  }

  update(now: number): void {
    this.#loop.update(now)
  }

  stop(): void {
    unwatchExit(this.#onEnd)
    // A signal may be waiting for the loop to turn, as when Ctrl-C has ended a synchronous child.
    unwatchSignals(this.#signalled, this.#loop.turning && this.#loop.stalled)
    this.#cancelReturn?.()
    this.#loop.stop()
  }

  #adjust(): void {
    if (this.#loop.turning) watchSignals(this.#signalled)
    else unwatchSignals(this.#signalled, false)
  }

  /**
   * If the process survives the signal, listening starts again at the next turn, so that a second signal is caught
   * too.
   */
  readonly #signalled = (): void => {
    this.#loop.turning = false
    this.#cancelReturn = this.#clock.after(0, () => this.listenNow())
  }
}
