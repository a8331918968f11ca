/** So many abandoned callbacks are remembered for one task. A program that runs for months stays small. */
const MAX_ABANDONED = 10_000

/** A callback of the user's that has not settled yet. */
export class RunningCallback {
  /** Settles as the callback does, or rejects when the callback is given up. */
  readonly result: Promise<unknown>
  /** The name of the callback's task. */
  readonly name: unknown
  isOver = false
  /** From this time on the callback is late, and clean-up waits only a little longer for it. */
  deadline = Infinity
  /** A step's condition changes nothing, so clean-up gives up on it soon, and without a word. */
  isCondition = false
  /** When its task ended without it, on the reporter's clock. */
  abandonedAt: number | undefined
  /** The error that `result` rejects with if the callback is given up. */
  errorIfGivenUp: () => unknown = () => undefined
  #reject: (error: unknown) => void = () => {}
  #holder: Set<RunningCallback> | undefined

  constructor(returned: PromiseLike<unknown>, name: unknown) {
    this.name = name
    this.result = new Promise((resolve, reject) => {
      this.#reject = reject
      Promise.resolve(returned).then(
        (value) => resolve(this.#end(value)),
        (error) => reject(this.#end(error)),
      )
    })
  }

  giveUp(): void {
    this.#reject(this.#end(this.errorIfGivenUp()))
  }

  /** Keeps the callback in a task's set, and in no other, until it is over. */
  moveTo(holder: Set<RunningCallback>): void {
    this.#holder?.delete(this)
    this.#holder = holder.add(this)
    if (holder.size > MAX_ABANDONED) holder.delete(holder.values().next().value as RunningCallback)
  }

  #end(value: unknown): unknown {
    this.isOver = true
    this.#holder?.delete(this)
    return value
  }
}
