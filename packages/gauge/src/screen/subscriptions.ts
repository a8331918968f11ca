import type { Source } from '../contract/types'
import { unwatchExit, watchExit } from '../process/exit'
import { type FrameListener, FrameLoop } from '../process/frame-loop'
import { type SignalWatcher, unwatchSignals, watchSignals } from '../process/signals'
import { refreshSize } from './streams/terminal'

export interface Subscriber extends FrameListener {
  resized(): void
  exiting(): void
  signalled: SignalWatcher
}

/** The timer and listeners that exist only while a screen has something to show. */
export class Subscriptions {
  readonly loop: FrameLoop
  /** The source that was shown first, whose stream and clock serve them all. */
  readonly lead: Source

  readonly #listener: Subscriber
  #cleansUp = false

  constructor(lead: Source, listener: Subscriber) {
    this.lead = lead
    this.#listener = listener
    this.loop = new FrameLoop(lead.clock, listener)
    lead.tty.on?.('resize', listener.resized)
  }

  /** The event loop counts as blocked, until the timer's next tick shows that it turns. */
  assumeLoopBlocked(): void {
    this.loop.turning = false
  }

  /** The cursor may be hidden: a signal would reach our listener, or no source wants a clean-up. */
  get guarded(): boolean {
    return this.loop.turning || !this.#cleansUp
  }

  adjustTo(needs: Pick<Source, 'interval' | 'fixedFramerate' | 'cleanupOnExit'>): void {
    this.loop.interval = needs.interval
    this.loop.fixed = needs.fixedFramerate
    this.#cleansUp = needs.cleanupOnExit
    if (!this.#cleansUp) {
      unwatchExit(this.#listener.exiting)
      return
    }
    watchExit(this.#listener.exiting)
  }

  /** A listener makes a signal wait for the event loop, so we listen only while the loop is running. */
  guard(wanted: boolean): void {
    if (wanted && this.#cleansUp && this.loop.turning) watchSignals(this.#listener.signalled)
    else unwatchSignals(this.#listener.signalled, this.loop.turning && this.loop.stalled)
  }

  checkSize(): void {
    if (!this.loop.turning) refreshSize(this.lead.tty)
  }

  end(): void {
    this.guard(false)
    this.loop.stop()
    unwatchExit(this.#listener.exiting)
    this.lead.tty.removeListener?.('resize', this.#listener.resized)
  }
}
