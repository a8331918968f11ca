import { invalid, isPromiseLike } from '@gaugekit/gauge/internal/basics'
import { isAsyncIterable, isIterable, lengthOf } from '../contract/source'
import type { TrackOptions } from '../contract/types'
import { TrackedAsyncIterator, TrackedIterator } from './iterators'
import { type Counted, LoopCounter } from './loop-counter'
import { isStream, trackStream } from './tracked-stream'

/** `join` makes the work, and adds it to the tree. */
export function track(
  join: (total: number, isRunning: boolean) => Counted,
  source: unknown,
  options: TrackOptions,
): unknown {
  const inBytes = options.unit === 'bytes'
  if (isPromiseLike(source)) return join(0, true).run(() => source)
  if (!isAsyncIterable(source) && !isIterable(source)) {
    throw invalid('source', source, 'an iterable, an async iterable or a promise')
  }
  const work = join(options.total ?? (inBytes ? 0 : lengthOf(source)), false)
  const counter = new LoopCounter(work, inBytes ? (chunk) => byteLength(chunk, source) : undefined)
  if (isStream(source)) return trackStream(source, counter)
  if (isAsyncIterable(source)) return new TrackedAsyncIterator(source[Symbol.asyncIterator](), counter)
  return new TrackedIterator(source, counter)
}

/** The size of a chunk in bytes. For a string, that depends on the encoding that the stream decodes with. */
function byteLength(chunk: unknown, source: object): number {
  if (typeof chunk !== 'string') return (chunk as Uint8Array | undefined)?.byteLength ?? 0
  const { readableEncoding, encoding = readableEncoding } = source as Record<string, unknown>
  return Buffer.byteLength(
    chunk,
    Buffer.isEncoding(encoding as string) ? (encoding as BufferEncoding) : 'utf8',
  )
}
