import { invalid } from '@gaugekit/gauge/internal/basics'
import { WORK } from '../npmlog/trackers/tracker-base'
import type { TrackerGroup } from '../npmlog/trackers/tracker-group'
import { toAmount } from '../work/amount'
import { runPool } from './pool'
import { openTask, runTask } from './run'
import { isAsyncIterable, isIterable, sizeOf } from './source'
import type { MapOptions } from './types'

const DEFAULT_CONCURRENCY = 8

export async function map(
  this: TrackerGroup,
  values: unknown,
  callback: (value: unknown, task: TrackerGroup) => unknown,
  options: MapOptions = {},
): Promise<unknown[]> {
  const { concurrency = DEFAULT_CONCURRENCY, signal } = options
  if (!isAsyncIterable(values) && !isIterable(values)) throw invalid('values', values, 'an iterable')
  if (typeof callback !== 'function') throw invalid('callback', callback, 'a function')
  if (!(Number.isInteger(concurrency) && concurrency >= 1) && concurrency !== Number.POSITIVE_INFINITY) {
    throw invalid('concurrency', concurrency, 'a whole number from 1 up, or Infinity')
  }

  const total = toAmount(options.total ?? sizeOf(values))
  const group = openTask(this, options, total > 0 ? total : Number.POSITIVE_INFINITY)
  const results: unknown[] = []
  const runOne = async (value: unknown, fail: (error: unknown) => void): Promise<void> => {
    const index = results.push(undefined) - 1
    const task = openTask(group, { name: nameOf(value, index) })
    const call = (): unknown => {
      try {
        return callback(value, task)
      } catch (error) {
        // Told now, because by the time a rejection arrives the pool has filled up.
        fail(error)
        throw error
      }
    }
    try {
      results[index] = await runTask(task, call, signal)
    } finally {
      group[WORK].forget(task[WORK])
    }
  }
  await runTask(group, () => runPool(values, runOne, concurrency, signal), signal)
  return results
}

function nameOf(value: unknown, index: number): string {
  const name = typeof value === 'object' ? (value as { name?: unknown } | null)?.name : value
  return typeof name === 'string' || typeof name === 'number' ? String(name) : `#${index + 1}`
}
