/** The work that `track` counts on: a reporter's task, or a logger's item. */
export interface Counted {
  begin(): void
  advance(amount: number): void
  end(outcome: 'done' | 'stopped'): void
  endByError(error: unknown): void
  /** Ends the work as `body` turns out. */
  run(body: () => unknown): Promise<unknown>
}

/** Follows a loop over a source. It counts a value once the reader comes back for the next, and bytes as they arrive. */
export class LoopCounter {
  readonly #work: Counted
  readonly #bytesOf: ((value: unknown) => number) | undefined
  #state: 'new' | 'open' | 'ended' = 'new'

  constructor(work: Counted, bytesOf: ((value: unknown) => number) | undefined) {
    this.#work = work
    this.#bytesOf = bytesOf
  }

  pull(): void {
    if (this.#state === 'open') {
      if (!this.#bytesOf) this.#work.advance(1)
    } else if (this.#state === 'new') {
      this.#state = 'open'
      this.#work.begin()
    }
  }

  take(result: IteratorResult<unknown>): IteratorResult<unknown> {
    if (result.done) this.end('done')
    else if (this.#bytesOf && this.#state === 'open') this.#work.advance(this.#bytesOf(result.value))
    return result
  }

  /** A loop that breaks or throws has stopped: an iterator is not told which of the two it was. */
  end(outcome: 'done' | 'stopped'): void {
    if (this.#close()) this.#work.end(outcome)
  }

  fail(error: unknown): unknown {
    if (this.#close()) this.#work.endByError(error)
    return error
  }

  #close(): boolean {
    const wasOpen = this.#state !== 'ended'
    this.#state = 'ended'
    return wasOpen
  }
}
