export interface JobOptions {
  /** The name on the row. */
  name?: string | undefined
  /**
   * The share of the parent's bar.
   * @default 1
   */
  weight?: number | undefined
}

/** The reporter's time limit and retries. For a `map`, they apply to each member. */
export interface AttemptOptions {
  /**
   * The milliseconds for each attempt. The task's AbortSignal then aborts, and the attempt fails with a TimeoutError.
   * @default Infinity
   */
  timeout?: number | undefined
  /**
   * The number of further attempts after a failure. An abort is never retried.
   * @default 0
   */
  retry?: number | RetryOptions | undefined
}

/** How often a task is tried again, and after what wait. */
export interface RetryOptions {
  /** The number of further attempts after a failure. */
  times: number
  /**
   * The milliseconds before the second attempt. The wait doubles for each later attempt.
   * @default 500
   */
  delay?: number | undefined
  /**
   * The maximum wait. If it equals `delay`, the wait is constant.
   * @default Infinity
   */
  maxDelay?: number | undefined
  /**
   * Decides whether an error is worth another attempt. It may be async.
   * @default every error is
   */
  if?: { test(error: unknown): unknown }['test'] | undefined
}

/** The options of `track`. */
export interface TrackOptions extends JobOptions {
  /**
   * The number of values, or of bytes.
   * @default the source's `length` or `size`
   */
  total?: number | undefined
  /** `'bytes'` counts each value's size. Any other word is shown after the count. */
  unit?: string | undefined
}

/** The options that the logger's `map` has too. */
export interface BasicMapOptions<Value = unknown> extends JobOptions {
  /**
   * The number of values, for a source that does not say.
   * @default the source's `length` or `size`
   */
  total?: number | undefined
  /**
   * The maximum number of callbacks that run at once.
   * @default 8
   */
  concurrency?: number | undefined
  /** An AbortSignal that stops the map. */
  signal?: AbortSignal | undefined
  /**
   * With false, every value is run, and the errors come together in an AggregateError.
   * `'finish'` is the same as true, since the logger cannot abort a running callback.
   * @default true
   */
  stopOnError?: boolean | 'finish' | undefined
  /** A value's share of the whole, such as its size in bytes. */
  sizeOf?: ((value: Value) => number | bigint) | undefined
}

/** The options of the reporter's `map`. */
export interface MapOptions<Value = unknown>
  extends Omit<BasicMapOptions<Value>, 'stopOnError'>,
    AttemptOptions {
  /**
   * With true, the first error aborts the running members. With `'finish'`, they finish, and the rest are skipped.
   * With false, every value is run, and the errors come together in an AggregateError.
   * @default true
   */
  stopOnError?: boolean | 'finish' | undefined
  /** The values, or their names, that must succeed first. Any that are not in the map are ignored. */
  needs?: ((value: Value) => Iterable<Value | string> | null | undefined) | undefined
  /**
   * With true, each member is listed as an ordinary task. With false, success leaves no line.
   * @default the map has a line, and its members fold into a count
   */
  keep?: boolean | undefined
  /**
   * Returns a member's name.
   * @default the value, or the value's `name`
   */
  nameOf?: ((value: Value) => string) | undefined
  /** The word after the count of members, such as `'files'`. */
  unit?: string | undefined
}

/** The options of the reporter's `steps`. */
export interface StepsOptions extends JobOptions {
  /**
   * With false, every step is run, and the errors come together in an AggregateError.
   * @default true
   */
  stopOnError?: boolean | undefined
  /** An AbortSignal that stops the list. */
  signal?: AbortSignal | undefined
  /**
   * With false, success leaves no line, for the list or for its steps.
   * @default true
   */
  keep?: boolean | undefined
}

/** Picks a type for the reporter or for the logger. Only the reporter's tasks have `attempt`. */
export type ByApi<Task, OfReporter, OfLogger> = Task extends { readonly attempt: number }
  ? OfReporter
  : OfLogger

/** What `steps` takes. A list has one step running at most, so a map's `'finish'` is the same as true. */
export interface GivenStepsOptions extends Omit<StepsOptions, 'stopOnError'> {
  /**
   * With false, every step is run, and the errors come together in an AggregateError.
   * @default true
   */
  stopOnError?: boolean | 'finish' | undefined
}

/** What the reporter's `map` takes. A `unit` that is no string is the user's own, as it was before `map` had one. */
export interface GivenMapOptions<Value = unknown> extends Omit<MapOptions<Value>, 'unit'> {
  /** The word after the count of members, such as `'files'`. */
  unit?: unknown
}
