import type { StepsHelper } from './step-types'
import type { BasicMapOptions, ByApi, MapOptions, TrackOptions } from './types'

export interface Helpers<Task> extends StepsHelper<Task> {
  track<Value>(source: PromiseLike<Value>, options?: TrackOptions): Promise<Value>
  track<Value>(source: AsyncIterable<Value>, options?: TrackOptions): AsyncIterableIterator<Value>
  track<Value>(source: Iterable<Value>, options?: TrackOptions): IterableIterator<Value>

  map<Value, Result>(
    values: Iterable<Value> | AsyncIterable<Value>,
    callback: (value: Value, task: Task) => Result,
    options?: ByApi<Task, MapOptions<Value>, BasicMapOptions<Value>>,
  ): Promise<Awaited<Result>[]>
}
