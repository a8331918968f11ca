export interface JobOptions {
  name?: string | undefined
  /** Its share of the group that it joins. Default 1. */
  weight?: number | undefined
}

/** These are the reporter's. For a `map`, they hold for each member. */
export interface AttemptOptions {
  /** Milliseconds for each attempt. Its signal then aborts, and it fails with a TimeoutError. */
  timeout?: number | undefined
  /** A number of further attempts. An abort is never retried. */
  retry?: number | RetryOptions | undefined
}

export interface RetryOptions {
  times: number
  /** Milliseconds before the second attempt, doubled for each later one. Default 500. */
  delay?: number | undefined
  /** The ceiling of the doubling. Equal to `delay`, it makes the wait constant. */
  maxDelay?: number | undefined
  /** Whether this error is worth another attempt. It may be async. */
  if?: { test(error: unknown): unknown }['test'] | undefined
}

export interface TrackOptions extends JobOptions {
  /** Default: the source's `length` or `size`. */
  total?: number | undefined
  /** `'bytes'` counts each value's size. Any other word is shown after the count. */
  unit?: string | undefined
}

/** The options that the logger's `map` has too. */
export interface BasicMapOptions<Value = unknown> extends JobOptions {
  total?: number | undefined
  /** Default 8. */
  concurrency?: number | undefined
  signal?: AbortSignal | undefined
  /** Default true. With false, every value is run, and the errors come together in an AggregateError. */
  stopOnError?: boolean | undefined
  /** A value's share of the whole, such as its size in bytes. */
  sizeOf?: ((value: Value) => number | bigint) | undefined
}

export interface MapOptions<Value = unknown>
  extends Omit<BasicMapOptions<Value>, 'stopOnError'>,
    AttemptOptions {
  /** Default true. With `'finish'`, running members finish and the rest are skipped. With false, every value is run. */
  stopOnError?: boolean | 'finish' | undefined
  /** The values, or their names, that must succeed first. Any that are not in the map are ignored. */
  needs?: ((value: Value) => Iterable<Value | string> | null | undefined) | undefined
  /** With true, each member is listed as an ordinary task. With false, success leaves no line. */
  keep?: boolean | undefined
  nameOf?: ((value: Value) => string) | undefined
}

export interface StepsOptions extends JobOptions {
  /** Default true. With false, every step is run, and the errors come together in an AggregateError. */
  stopOnError?: boolean | undefined
  signal?: AbortSignal | undefined
  /** With false, success leaves no line, for the list or for its steps. */
  keep?: boolean | undefined
}

/** Picks a type for the reporter or for the logger. Only the reporter's tasks have `attempt`. */
export type ByApi<Task, OfReporter, OfLogger> = Task extends { readonly attempt: number }
  ? OfReporter
  : OfLogger
