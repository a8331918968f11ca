import type { LoopCounter } from './loop-counter'

export class TrackedIterator implements IterableIterator<unknown> {
  #source: Iterator<unknown>
  readonly #counter: LoopCounter

  constructor(source: Iterable<unknown>, counter: LoopCounter) {
    this.#source = source[Symbol.iterator]()
    this.#counter = counter
  }

  [Symbol.iterator](): this {
    return this
  }

  next(): IteratorResult<unknown> {
    this.#counter.pull()
    try {
      return this.#counter.take(this.#source.next())
    } catch (error) {
      throw this.#counter.fail(error)
    }
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.#counter.end('stopped')
    if (this.#source.return) return this.#source.return(value) ?? { done: true, value }
    // An array's iterator cannot be closed, and would go on giving values that are no longer counted.
    this.#source = [].values()
    return { done: true, value }
  }

  throw(error: unknown): IteratorResult<unknown> {
    try {
      if (this.#source.throw) return this.#counter.take(this.#source.throw(error))
      this.#source.return?.()
    } catch (thrown) {
      throw this.#counter.fail(thrown)
    }
    throw this.#counter.fail(error)
  }
}

export class TrackedAsyncIterator implements AsyncIterableIterator<unknown> {
  readonly #source: AsyncIterator<unknown>
  readonly #counter: LoopCounter

  constructor(source: AsyncIterator<unknown>, counter: LoopCounter) {
    this.#source = source
    this.#counter = counter
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  next(): Promise<IteratorResult<unknown>> {
    this.#counter.pull()
    return this.#settle(() => this.#source.next())
  }

  async return(value?: unknown): Promise<IteratorResult<unknown>> {
    this.#counter.end('stopped')
    return (await this.#source.return?.(value)) ?? { done: true, value }
  }

  throw(error: unknown): Promise<IteratorResult<unknown>> {
    return this.#settle(async () => {
      if (this.#source.throw) return this.#source.throw(error)
      await this.#source.return?.()
      throw error
    })
  }

  async #settle(step: () => Promise<IteratorResult<unknown>>): Promise<IteratorResult<unknown>> {
    try {
      return this.#counter.take(await step())
    } catch (error) {
      throw this.#counter.fail(error)
    }
  }
}
