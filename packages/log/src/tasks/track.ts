import { invalid, isPromiseLike } from '@gaugekit/gauge/internal/basics'
import type { Group } from '../work/group'
import type { Item } from '../work/item'
import type { Face } from './face'
import { TrackedArray, TrackedAsyncIterator, TrackedIterator } from './iterators'
import { isAsyncIterable, isIterable, sizeOf } from './source'
import type { TrackOptions } from './types'

export function track(face: Face, parent: Group, source: unknown, options: TrackOptions = {}): unknown {
  const join = (total: number, held: boolean): Item => {
    const item = Object.assign(face.item(options.name, total), { unit: options.unit, held })
    parent.add(item, options.weight)
    return item
  }
  if (isPromiseLike(source)) return trackPromise(source, join(0, true))
  if (!isAsyncIterable(source) && !isIterable(source)) {
    throw invalid('source', source, 'an iterable, an async iterable or a promise')
  }
  const item = join(options.total ?? (options.unit === 'bytes' ? 0 : sizeOf(source)), false)
  if (isAsyncIterable(source)) return new TrackedAsyncIterator(source, item)
  const isPlainArray = Array.isArray(source) && source[Symbol.iterator] === Array.prototype[Symbol.iterator]
  return isPlainArray && options.unit !== 'bytes'
    ? new TrackedArray(source, item)
    : new TrackedIterator(source, item)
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
