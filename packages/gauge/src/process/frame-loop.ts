import type { Clock } from '../contract/types'

export interface FrameListener {
  /** Returns true if anything was written. */
  frame(now: number): boolean
  /** `turning` has changed. */
  turningChanged(): void
}

const MAX_TICK_MS = 80
/** Updates over this many ms with no turn of the event loop mean a blocking loop. */
const BLOCKED_AFTER_MS = 40
/** One long step counts for at most this long, because the event loop may turn right after it. */
const MAX_STEP_MS = 20
const STALLED_AFTER_MS = 150
const MAX_BACKOFF_MS = 4000

/** Decides when frames happen: from its timer, or from updates while a blocking loop starves the timer. */
export class FrameLoop {
  interval = MAX_TICK_MS
  /** Whether frames keep to the timer's beat, rather than follow each update at once. */
  fixed = true
  /** The event loop is known to be running, so a signal listener would be called. */
  turning = false

  readonly #clock: Clock
  readonly #listener: FrameListener
  #cancelTick: () => void
  #cancelTurn: (() => void) | undefined
  #frameAt: number
  #idleFrameAt = -Infinity
  #tickAt: number
  #updateAt = 0
  #busyFor = 0
  #blockedAt = -Infinity
  /** Grows each time blocking returns, because every switch to blocked can lose a signal. */
  #backoff = 0
  #switches = 0

  constructor(clock: Clock, listener: FrameListener) {
    this.#clock = clock
    this.#listener = listener
    this.#frameAt = clock.now()
    this.#tickAt = this.#frameAt
    this.#cancelTick = clock.after(0, this.#tick)
  }

  get stalled(): boolean {
    return this.#clock.now() - this.#tickAt > STALLED_AFTER_MS
  }

  update(now: number): void {
    this.#watchForBlocking(now)
    const previous = this.fixed ? Math.max(this.#frameAt, this.#idleFrameAt) : this.#frameAt
    if (now - previous < this.interval) return
    this.#frameAt = now
    this.#listener.frame(now)
  }

  stop(): void {
    this.#cancelTick()
    this.#cancelTurn?.()
  }

  #watchForBlocking(now: number): void {
    if (this.#cancelTurn) this.#busyFor += Math.min(now - this.#updateAt, MAX_STEP_MS)
    else this.#cancelTurn = this.#clock.after(0, this.#turned)
    this.#updateAt = now
    if (this.#busyFor < BLOCKED_AFTER_MS) return
    this.#busyFor = 0
    this.#blockedAt = now
    if (this.turning) this.#backoff = Math.min(125 * (2 ** this.#switches++ - 1), MAX_BACKOFF_MS)
    this.turning = false
    this.#listener.turningChanged()
  }

  readonly #turned = (): void => {
    this.#cancelTurn = undefined
    this.#busyFor = 0
  }

  readonly #tick = (): void => {
    const now = this.#clock.now()
    // Timers can fire a millisecond early.
    const wait = Math.max(this.#frameAt, this.#idleFrameAt) + this.interval - now
    const due = wait <= 1
    this.#tickAt = now
    this.#cancelTick = this.#clock.after(
      Math.min(Math.max(due ? this.interval : wait, 1), MAX_TICK_MS),
      this.#tick,
    )
    if (!this.turning && now - this.#blockedAt >= this.#backoff) {
      this.turning = true
      this.#listener.turningChanged()
    }
    if (!due) return
    if (this.#listener.frame(now)) this.#frameAt = now
    else this.#idleFrameAt = now
  }
}
