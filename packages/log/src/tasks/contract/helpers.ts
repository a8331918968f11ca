import type { StepsHelper } from './step-types'
import type { BasicMapOptions, ByApi, GivenMapOptions, TrackOptions } from './types'

export interface Helpers<Task> extends StepsHelper<Task> {
  /**
   * Counts an iterable or a stream as you read it, or shows a spinner until a promise settles.
   * @example
   * for (const file of reporter.track(files, { name: 'Read' })) read(file)
   */
  track<Value>(source: PromiseLike<Value>, options?: TrackOptions): Promise<Value>
  track<Value>(source: AsyncIterable<Value>, options?: TrackOptions): AsyncIterableIterator<Value>
  track<Value>(source: Iterable<Value>, options?: TrackOptions): IterableIterator<Value>

  /**
   * Runs a callback for each value, several at a time, and returns the results in order. The first error stops the
   * rest, and `map` rejects with it.
   * @example
   * const sizes = await reporter.map(urls, (url, task) => download(url, task.signal), { name: 'Fetch' })
   */
  map<Value, Result>(
    values: Iterable<Value> | AsyncIterable<Value>,
    callback: (value: Value, task: Task) => Result,
    options?: ByApi<Task, GivenMapOptions<Value>, BasicMapOptions<Value>>,
  ): Promise<Awaited<Result>[]>
}
