import type { Clock } from '../contract/types'
import { unwatchExit, watchExit } from './exit'
import { FrameLoop } from './frame-loop'
import { unwatchSignals, watchSignals } from './signals'

/**
 * Calls back before the process ends, by an exit or a signal, for text that would otherwise be lost. Like the
 * screen, it stops listening for signals while updates show that the event loop is blocked.
 */
export class EndGuard {
  readonly #lastWords: () => void
  readonly #loop: FrameLoop

  constructor(clock: Clock, lastWords: () => void) {
    this.#lastWords = lastWords
    this.#loop = new FrameLoop(clock, { frame: () => false, turningChanged: () => this.#adjust() })
    watchExit(lastWords)
  }

  /** Otherwise it waits for the event loop's first turn. */
  listenNow(): void {
    this.#loop.turning = true
    this.#adjust()
  }

  update(now: number): void {
    this.#loop.update(now)
  }

  stop(): void {
    unwatchExit(this.#lastWords)
    // A signal may be waiting for the loop to turn, as when Ctrl-C has ended a synchronous child.
    unwatchSignals(this.#signalled, this.#loop.turning && this.#loop.stalled)
    this.#loop.stop()
  }

  #adjust(): void {
    if (this.#loop.turning) watchSignals(this.#signalled)
    else unwatchSignals(this.#signalled, false)
  }

  /** If the process lives on, the next tick listens again. */
  readonly #signalled = (): void => {
    this.#loop.turning = false
  }
}
