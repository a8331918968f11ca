import { toAmount } from '@gaugekit/gauge/internal/figures'

export type Values = Iterable<unknown> | AsyncIterable<unknown>

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as AsyncIterable<unknown> | undefined)?.[Symbol.asyncIterator] === 'function'
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function'
}

/** How many values a source says it has, or 0. */
export function lengthOf(source: unknown): number {
  const { length, size } = source as { length?: unknown; size?: unknown }
  return toAmount(length ?? size)
}

/** Only a collection can be read twice. */
export function isCollection(source: unknown): source is Iterable<unknown> {
  const { length, size } = source as { length?: unknown; size?: unknown }
  return isIterable(source) && typeof (length ?? size) === 'number'
}
