import { invalid } from '@gaugekit/gauge/internal/basics'
import { toAmount } from '@gaugekit/gauge/internal/figures'
import type { Group } from '../work/group'
import type { Face } from './face'
import { runPool } from './pool'
import { openTask, runTask } from './run'
import { isAsyncIterable, isIterable, sizeOf } from './source'
import type { MapOptions } from './types'

const DEFAULT_CONCURRENCY = 8

export async function map(
  face: Face,
  parent: Group,
  values: unknown,
  callback: (value: unknown, task: unknown) => unknown,
  options: MapOptions = {},
): Promise<unknown[]> {
  const { concurrency = DEFAULT_CONCURRENCY, signal } = options
  if (!isAsyncIterable(values) && !isIterable(values)) throw invalid('values', values, 'an iterable')
  if (typeof callback !== 'function') throw invalid('callback', callback, 'a function')
  if (!(Number.isInteger(concurrency) && concurrency >= 1) && concurrency !== Number.POSITIVE_INFINITY) {
    throw invalid('concurrency', concurrency, 'a whole number from 1 up, or Infinity')
  }

  const total = toAmount(options.total ?? sizeOf(values))
  const group = openTask(face, parent, options, total > 0 ? total : Number.POSITIVE_INFINITY)
  const results: unknown[] = []
  const runOne = async (value: unknown, fail: (error: unknown) => void): Promise<void> => {
    const index = results.push(undefined) - 1
    const task = openTask(face, group, { name: nameOf(value, index) })
    const call = (): unknown => {
      try {
        return callback(value, task.owner)
      } catch (error) {
        // The pool is told now, because by the time a rejection reached it, it would have started more.
        fail(error)
        throw error
      }
    }
    try {
      results[index] = await runTask(task, call, signal)
    } finally {
      group.forget(task)
    }
  }
  await runTask(group, () => runPool(values, runOne, concurrency, signal), signal)
  return results
}

function nameOf(value: unknown, index: number): string {
  const name = typeof value === 'object' ? (value as { name?: unknown } | null)?.name : value
  return typeof name === 'string' || typeof name === 'number' ? String(name) : `#${index + 1}`
}
