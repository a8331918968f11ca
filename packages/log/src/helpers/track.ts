import { invalid, isPromiseLike } from '@gaugekit/gauge/internal/lines'
import { FACTORY, WORK } from '../trackers/base'
import type { TrackerGroup } from '../trackers/tracker-group'
import type { Item } from '../work/item'
import { isAsyncIterable, isIterable, sizeOf } from './source'
import type { TrackOptions } from './types'

export function track(this: TrackerGroup, source: unknown, options: TrackOptions = {}): unknown {
  const join = (total: number, held: boolean): Item => {
    const tracker = this[FACTORY].item(options.name, total)
    Object.assign(tracker[WORK], { unit: options.unit, held })
    return this.addUnit(tracker, options.weight)[WORK]
  }
  if (isPromiseLike(source)) return trackPromise(source, join(0, true))
  if (!isAsyncIterable(source) && !isIterable(source)) {
    throw invalid('source', source, 'an iterable, an async iterable or a promise')
  }
  const item = join(options.total ?? (options.unit === 'bytes' ? 0 : sizeOf(source)), false)
  return isAsyncIterable(source) ? new TrackedAsyncIterator(source, item) : new TrackedIterator(source, item)
}

async function trackPromise(promise: PromiseLike<unknown>, item: Item): Promise<unknown> {
  try {
    const value = await promise
    item.finish()
    return value
  } catch (error) {
    item.fail(error, true)
    throw error
  }
}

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

class TrackedIterator implements IterableIterator<unknown> {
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

class TrackedAsyncIterator implements AsyncIterableIterator<unknown> {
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
