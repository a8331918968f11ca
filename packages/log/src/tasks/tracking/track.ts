import { invalid, isPromiseLike } from '@gaugekit/gauge/internal/basics'
import type { Group } from '../../work/group'
import type { Counted, Face } from '../contract/face'
import { runTask } from '../contract/settle'
import { isAsyncIterable, isIterable, lengthOf } from '../contract/source'
import type { TrackOptions } from '../contract/types'
import { TrackedAsyncIterator, TrackedIterator } from './iterators'
import { LoopCounter } from './loop-counter'
import { isStream, trackStream } from './tracked-stream'

export function track(face: Face, parent: Group, source: unknown, options: TrackOptions = {}): unknown {
  const inBytes = options.unit === 'bytes'
  const join = (total: number, running: boolean): Counted => {
    const work = face.counter(options.name, total, options.unit)
    if (running) work.beginOnJoining()
    parent.add(work, options.weight)
    return work
  }
  if (isPromiseLike(source)) return runTask(join(0, true), () => source)
  if (!isAsyncIterable(source) && !isIterable(source)) {
    throw invalid('source', source, 'an iterable, an async iterable or a promise')
  }
  const work = join(options.total ?? (inBytes ? 0 : lengthOf(source)), false)
  const counter = new LoopCounter(work, inBytes ? (chunk) => byteLength(chunk, source) : undefined)
  if (isStream(source)) return trackStream(source, counter)
  if (isAsyncIterable(source)) return new TrackedAsyncIterator(source[Symbol.asyncIterator](), counter)
  return new TrackedIterator(source, counter)
}

/** A stream that decodes its bytes says how, and that tells how many a string stands for. */
function byteLength(chunk: unknown, source: object): number {
  if (typeof chunk !== 'string') return (chunk as Uint8Array | undefined)?.byteLength ?? 0
  const { readableEncoding, encoding = readableEncoding } = source as Record<string, unknown>
  return Buffer.byteLength(
    chunk,
    Buffer.isEncoding(encoding as string) ? (encoding as BufferEncoding) : 'utf8',
  )
}
