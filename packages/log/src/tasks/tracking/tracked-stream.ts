import type { Readable } from 'node:stream'
import { node } from '@gaugekit/gauge/internal/basics'
import { TrackedAsyncIterator } from './iterators'
import type { LoopCounter } from './loop-counter'

/** A source that can be ended while a read of it is still waiting. */
interface Interruptible extends AsyncIterator<unknown> {
  interrupt(error: Error | null): void
}

function isNodeStream(source: unknown): source is Readable {
  const { pipe, destroy, [Symbol.asyncIterator]: iterate } = source as Partial<Readable>
  return [pipe, destroy, iterate].every((method) => typeof method === 'function')
}

export function isStream(source: unknown): source is Readable | ReadableStream {
  return isNodeStream(source) || typeof (source as ReadableStream).getReader === 'function'
}

/**
 * `pipeline` cannot interrupt an iterator, but it can destroy a stream. So a tracked stream is both an iterator and a
 * stream.
 */
export function trackStream(source: Readable | ReadableStream, counter: LoopCounter): Readable {
  if (!isNodeStream(source)) return new TrackedStream(fromWebStream(source), counter)
  const tracked = new TrackedStream(fromNodeStream(source), counter)
  // A pipeline gets the source's error at once, even while its destination is not asking for more.
  return tracked.once('resume', () => source.once('error', (error) => tracked.destroy(error)))
}

function fromNodeStream(stream: Readable): Interruptible {
  const iterator = stream[Symbol.asyncIterator]()
  return {
    next: () => iterator.next(),
    return: (value) => iterator.return?.(value) ?? Promise.resolve({ done: true, value }),
    interrupt(error) {
      // The error has been reported on the tracked stream already.
      stream.on('error', () => {}).destroy(error ?? undefined)
    },
  }
}

function fromWebStream(stream: ReadableStream): Interruptible {
  const reader = stream.getReader()
  let interruption: Error | null = null
  const cancel = async (reason: unknown): Promise<IteratorResult<unknown>> => {
    await reader.cancel(reason).catch(() => {})
    reader.releaseLock()
    return { done: true, value: reason }
  }
  return {
    async next() {
      if (!stream.locked) return { done: true, value: undefined }
      const result = await reader.read()
      // Cancelling ends a waiting read as if the source were complete.
      if (interruption) throw interruption
      if (result.done) reader.releaseLock()
      return result as IteratorResult<unknown>
    },
    return: cancel,
    interrupt(error) {
      interruption = error
      void cancel(error ?? undefined)
    },
  }
}

class TrackedStream extends node.stream.Readable {
  readonly #source: Interruptible
  readonly #counter: LoopCounter
  readonly #values: TrackedAsyncIterator

  constructor(source: Interruptible, counter: LoopCounter) {
    super({ objectMode: true, highWaterMark: 0 })
    this.#source = source
    this.#counter = counter
    this.#values = new TrackedAsyncIterator(source, counter)
  }

  // A loop reads the source itself, because going through the stream would read ahead of it.
  override [Symbol.asyncIterator](): never {
    return this as never
  }

  next(): Promise<IteratorResult<unknown>> {
    return this.#values.next()
  }

  return(value?: unknown): Promise<IteratorResult<unknown>> {
    this.#counter.end('stopped')
    // Node's iterator would let a waiting read finish first, and ends nothing if it was never read.
    this.destroy()
    return this.#values.return(value)
  }

  throw(error: unknown): Promise<IteratorResult<unknown>> {
    return this.#values.throw(error)
  }

  override _read(): void {
    this.next().then(
      ({ done, value }) => this.push(done ? null : value),
      (error) => this.destroy(error),
    )
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    if (error) this.#counter.fail(error)
    else this.#counter.end('stopped')
    if (!this.readableEnded) this.#source.interrupt(error)
    callback(error)
  }
}
