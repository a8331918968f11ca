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

/** What the reporter's steps have beyond the logger's. */
export interface StepOptions extends AttemptOptions {
  /** With false, success leaves no line. */
  keep?: boolean | undefined
  /** For clean-up, which has a fresh signal. A stop counts as a failure. */
  when?: 'always' | 'failure' | undefined
}

export interface BasicStep<Task, Previous = unknown, Result = unknown> extends JobOptions {
  run(previous: Previous, task: Task): Result
}

export interface FullStep<Task, Previous = unknown, Result = unknown>
  extends BasicStep<Task, Previous, Result>,
    StepOptions {}

/** Only the reporter's tasks have attempts, and only its helpers have the options that go with them. */
type ByFace<Task, OfReporter, OfLogger> = Task extends { readonly attempt: number } ? OfReporter : OfLogger
type Step<Task, Previous = unknown, Result = unknown> = ByFace<
  Task,
  FullStep<Task, Previous, Result>,
  BasicStep<Task, Previous, Result>
>
type ListOptions<Task> = ByFace<Task, StepsOptions, JobOptions>

type Skipped = false | null | undefined | 0 | ''
type First<Task, Result> = Step<Task, undefined, Result>
type Then<Task, Before, Result> = Step<Task, Awaited<Before>, Result>
type FiveSteps<Task, A, B, C, D, E> = [
  First<Task, A>,
  Then<Task, A, B>,
  Then<Task, B, C>,
  Then<Task, C, D>,
  Then<Task, D, E>,
]
type Results<Values extends unknown[]> = Promise<{ [Index in keyof Values]: Awaited<Values[Index]> }>
type ResultOf<Entry> = Entry extends { run(...args: never[]): infer Result } ? Awaited<Result> : never

export interface Helpers<Task> {
  track<Value>(source: PromiseLike<Value>, options?: TrackOptions): Promise<Value>
  track<Value>(source: AsyncIterable<Value>, options?: TrackOptions): AsyncIterableIterator<Value>
  track<Value>(source: Iterable<Value>, options?: TrackOptions): IterableIterator<Value>

  map<Value, Result>(
    values: Iterable<Value> | AsyncIterable<Value>,
    callback: (value: Value, task: Task) => Result,
    options?: ByFace<Task, MapOptions<Value>, BasicMapOptions<Value>>,
  ): Promise<Awaited<Result>[]>

  // TypeScript infers a step's `previous` only through a fixed number of parameters. The longest form comes
  // first, because the functions in `condition && step` take their types from the first form that is tried.
  steps<A, B, C, D, E>(
    steps: readonly [...FiveSteps<Task, A, B, C, D, E>, Step<Task> | Skipped, ...(Step<Task> | Skipped)[]],
    options?: ListOptions<Task>,
  ): Promise<unknown[]>
  steps<A, B, C, D, E>(
    steps: Readonly<FiveSteps<Task, A, B, C, D, E>>,
    options?: ListOptions<Task>,
  ): Results<[A, B, C, D, E]>
  steps<A, B, C, D>(
    steps: readonly [First<Task, A>, Then<Task, A, B>, Then<Task, B, C>, Then<Task, C, D>],
    options?: ListOptions<Task>,
  ): Results<[A, B, C, D]>
  steps<A, B, C>(
    steps: readonly [First<Task, A>, Then<Task, A, B>, Then<Task, B, C>],
    options?: ListOptions<Task>,
  ): Results<[A, B, C]>
  steps<A, B>(
    steps: readonly [First<Task, A>, Then<Task, A, B>],
    options?: ListOptions<Task>,
  ): Results<[A, B]>
  steps<A>(steps: readonly [First<Task, A>], options?: ListOptions<Task>): Results<[A]>
  steps<Entries extends readonly (Step<Task> | Skipped)[]>(
    // The second half gives each callback its types, whatever has been inferred for the first by then.
    steps: Entries & readonly (Step<Task> | Skipped)[],
    options?: ListOptions<Task>,
  ): Promise<ResultOf<Entries[number]>[]>
}
