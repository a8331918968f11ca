import { toText } from '@gaugekit/gauge/internal/text'
import type { Abort } from '../contract/aborts'

/** The task that a callback belongs to. */
export interface CallbackOwner {
  readonly name: unknown
  readonly abortedBy: Abort | undefined
  /** What the callback's result rejects with if the callback is given up. */
  readonly error: unknown
}

export function neverSettledError(name: unknown): Error {
  return new Error(`${toText(name) || 'A callback'} never settled, and nothing is left to wait for`)
}

/** A callback of the user's that has not settled yet. */
export class RunningCallback {
  /** Settles as the callback does, or rejects when the callback is given up. */
  readonly result: Promise<unknown>
  /** The name of the callback's task. */
  readonly name: unknown
  /** A step's condition changes nothing, so clean-up gives up on it soon, and without a word. */
  readonly isCondition: boolean
  readonly #owner: CallbackOwner
  #isOver = false
  #deadline: number
  #abandonedAt: number | undefined
  #reject: ((error: unknown) => void) | undefined
  #holder: Set<RunningCallback> | undefined

  constructor(returned: PromiseLike<unknown>, owner: CallbackOwner, deadline: number, isCondition: boolean) {
    this.name = owner.name
    this.isCondition = isCondition
    this.#owner = owner
    this.#deadline = isCondition ? -Infinity : deadline
    this.result = new Promise((resolve, reject) => {
      this.#reject = reject
      Promise.resolve(returned).then(
        (value) => resolve(this.#end(value)),
        (error) => reject(this.#end(error)),
      )
    })
  }

  get isOver(): boolean {
    return this.#isOver
  }

  /** From this time on the callback is late, and clean-up waits only a little longer for it. */
  get deadline(): number {
    return this.#deadline
  }

  /** When the callback's task ended without it, on the reporter's clock. */
  get abandonedAt(): number | undefined {
    return this.#abandonedAt
  }

  get wasAborted(): boolean {
    return this.#abandonedAt !== undefined || this.#owner.abortedBy !== undefined
  }

  abandon(now: number, isLate: boolean): void {
    this.#abandonedAt = now
    if (isLate) this.#deadline = -Infinity
  }

  giveUp(): void {
    this.#reject?.(this.#end(this.#owner.error ?? neverSettledError(this.name)))
  }

  /** Keeps the callback in this set, and in no other, until it is over. */
  moveTo(holder: Set<RunningCallback>): void {
    this.#holder?.delete(this)
    this.#holder = holder.add(this)
  }

  #end(value: unknown): unknown {
    this.#isOver = true
    this.#holder?.delete(this)
    return value
  }
}
