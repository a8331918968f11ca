import type { Item } from '../work/item'

/** Counts a value once the reader comes back for the next, and bytes as they arrive. */
class Tally {
  readonly #item: Item
  readonly #bytes: boolean
  #state: 'new' | 'open' | 'ended' = 'new'

  constructor(item: Item) {
    this.#item = item
    this.#bytes = item.unit === 'bytes'
  }

  pull(): void {
    if (this.#state === 'open') {
      if (!this.#bytes) this.#item.advance(1)
    } else if (this.#state === 'new') {
      this.#state = 'open'
      this.#item.held = true
      this.#item.changed()
    }
  }

  take(result: IteratorResult<unknown>): IteratorResult<unknown> {
    if (result.done) this.end()
    else if (this.#bytes) this.#item.advance(byteLength(result.value))
    return result
  }

  end(): void {
    if (this.#state !== 'ended') this.#item.finish()
    this.#state = 'ended'
  }

  fail(error: unknown): never {
    if (this.#state !== 'ended') this.#item.fail(error, true)
    this.#state = 'ended'
    throw error
  }
}

function byteLength(chunk: unknown): number {
  return typeof chunk === 'string' ? Buffer.byteLength(chunk) : ((chunk as Uint8Array)?.byteLength ?? 0)
}

export class TrackedIterator implements IterableIterator<unknown> {
  readonly #source: Iterator<unknown>
  readonly #tally: Tally

  constructor(source: Iterable<unknown>, item: Item) {
    this.#source = source[Symbol.iterator]()
    this.#tally = new Tally(item)
  }

  [Symbol.iterator](): this {
    return this
  }

  next(): IteratorResult<unknown> {
    this.#tally.pull()
    try {
      return this.#tally.take(this.#source.next())
    } catch (error) {
      return this.#tally.fail(error)
    }
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.#tally.end()
    return this.#source.return?.(value) ?? { done: true, value }
  }

  throw(error: unknown): IteratorResult<unknown> {
    try {
      if (this.#source.throw) return this.#tally.take(this.#source.throw(error))
      this.#source.return?.()
    } catch (thrown) {
      return this.#tally.fail(thrown)
    }
    return this.#tally.fail(error)
  }
}

/** Reads an array by index, at half the cost of going through its iterator. */
export class TrackedArray implements IterableIterator<unknown> {
  readonly #tally: Tally
  #values: readonly unknown[]
  #index = 0

  constructor(values: readonly unknown[], item: Item) {
    this.#values = values
    this.#tally = new Tally(item)
  }

  [Symbol.iterator](): this {
    return this
  }

  next(): IteratorResult<unknown> {
    const done = this.#index >= this.#values.length
    if (done) this.return()
    else this.#tally.pull()
    // One literal for both outcomes, so that V8 need not allocate it.
    return { done, value: done ? undefined : this.#values[this.#index++] } as IteratorResult<unknown>
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.#values = []
    this.#tally.end()
    return { done: true, value }
  }
}

export class TrackedAsyncIterator implements AsyncIterableIterator<unknown> {
  readonly #source: AsyncIterator<unknown>
  readonly #tally: Tally

  constructor(source: AsyncIterable<unknown>, item: Item) {
    this.#source = source[Symbol.asyncIterator]()
    this.#tally = new Tally(item)
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  next(): Promise<IteratorResult<unknown>> {
    this.#tally.pull()
    return this.#settle(() => this.#source.next())
  }

  async return(value?: unknown): Promise<IteratorResult<unknown>> {
    this.#tally.end()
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
      return this.#tally.take(await step())
    } catch (error) {
      return this.#tally.fail(error)
    }
  }
}
