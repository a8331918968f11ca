import type { AttemptOptions, ByApi, GivenStepsOptions, JobOptions } from './types'

export interface BasicStep<Task, Previous = unknown, Result = unknown> extends JobOptions {
  /** Does the step's work. `previous` is the result of the step before. */
  run(previous: Previous, task: Task): Result
}

type AnyAnswer = boolean | PromiseLike<boolean>

/** What the reporter's steps have beyond the logger's. */
export interface FullStep<Task, Previous = unknown, Result = unknown, Answer = AnyAnswer>
  extends BasicStep<Task, Previous, Result>,
    AttemptOptions {
  /**
   * With false, success leaves no line, for the step or for the tasks in it.
   * @default true
   */
  keep?: boolean | undefined
  /**
   * A function is a condition: it is called when the step is reached, and the step runs only if it returns true.
   * `'always'` and `'failure'` mark a clean-up step, which gets a fresh AbortSignal. A stop counts as a failure.
   */
  when?: 'always' | 'failure' | { ask(previous: Previous): Answer }['ask'] | undefined
}

/**
 * A step as it is written in a list. `when: 'failure'` makes TypeScript infer that word as the step's answer. The
 * conditional type still accepts the word from a step that is declared as a `Step`, and infers nothing.
 */
interface ListedStep<Task, Previous, Result, Answer> extends Omit<FullStep<Task>, 'run' | 'when'> {
  /** Does the step's work. `previous` is the result of the step before, and is undefined if that step has failed. */
  run(previous: Previous | IfRollback<Answer, undefined>, task: Task): Result
  /** A function is a condition. `'always'` and `'failure'` mark a clean-up step. */
  when?:
    | { ask(previous: Previous): Answer }['ask']
    | (`${Answer & string}` & IfRollback<Answer, unknown>)
    | ([Answer] extends [unknown] ? 'always' | 'failure' : never)
    | undefined
}

type IfRollback<Answer, Then> = [Answer] extends [never] ? never : [Answer] extends ['failure'] ? Then : never

type Step<Task, Previous = unknown, Result = unknown, Answer = unknown> = ByApi<
  Task,
  ListedStep<Task, Previous, Result, Answer>,
  BasicStep<Task, Previous, Result>
>
type ListOptions<Task> = ByApi<Task, GivenStepsOptions, JobOptions>
type Skipped = false | null | undefined | 0 | ''
type Entries<Task> = readonly (Step<Task> | Skipped)[]

/**
 * A step with no condition infers `never` as its answer. A step that is declared as a `Step` has any answer, and
 * counts as unconditional.
 */
type IfAsked<Answer, Then> = [Answer] extends [never]
  ? never
  : [AnyAnswer] extends [Answer]
    ? never
    : [Answer] extends ['always']
      ? never
      : Then
type Gives<Result, Answer> = Awaited<Result> | IfAsked<Answer, undefined>
type After<Previous, Result, Answer> = Awaited<Result> | IfAsked<Answer, Previous>
type ResultOf<Entry> = Entry extends { run(...args: never[]): infer Result }
  ? Awaited<Result> | (Entry extends { when(...args: never[]): unknown } ? undefined : never)
  : never

// A to E are the results of the first five steps, and V to Z the answers of their conditions.
type After1<A, V> = After<undefined, A, V>
type After2<A, B, V, W> = After<After1<A, V>, B, W>
type After3<A, B, C, V, W, X> = After<After2<A, B, V, W>, C, X>
type After4<A, B, C, D, V, W, X, Y> = After<After3<A, B, C, V, W, X>, D, Y>

type Steps1<Task, A, V> = [Step<Task, undefined, A, V>]
type Steps2<Task, A, B, V, W> = [...Steps1<Task, A, V>, Step<Task, After1<A, V>, B, W>]
type Steps3<Task, A, B, C, V, W, X> = [...Steps2<Task, A, B, V, W>, Step<Task, After2<A, B, V, W>, C, X>]
type Steps4<Task, A, B, C, D, V, W, X, Y> = [
  ...Steps3<Task, A, B, C, V, W, X>,
  Step<Task, After3<A, B, C, V, W, X>, D, Y>,
]
type Steps5<Task, A, B, C, D, E, V, W, X, Y, Z> = [
  ...Steps4<Task, A, B, C, D, V, W, X, Y>,
  Step<Task, After4<A, B, C, D, V, W, X, Y>, E, Z>,
]

export interface StepsHelper<Task> {
  // TypeScript infers a step's `previous` only through a fixed number of parameters. The longest form comes
  // first, because the functions in `condition && step` take their types from the first form that is tried.
  /**
   * Runs steps in turn, and returns their results. A falsy entry is left out. The first error skips the rest, and
   * `steps` rejects with it.
   * @example
   * await reporter.steps([
   *   { name: 'Find', run: () => findFiles() },
   *   { name: 'Lint', run: (files, task) => task.exec('eslint', files) },
   * ])
   */
  steps<A, B, C, D, E, V = never, W = never, X = never, Y = never, Z = never>(
    steps: readonly [...Steps5<Task, A, B, C, D, E, V, W, X, Y, Z>, Step<Task> | Skipped, ...Entries<Task>],
    options?: ListOptions<Task>,
  ): Promise<unknown[]>
  steps<A, B, C, D, E, V = never, W = never, X = never, Y = never, Z = never>(
    steps: Readonly<Steps5<Task, A, B, C, D, E, V, W, X, Y, Z>>,
    options?: ListOptions<Task>,
  ): Promise<[Gives<A, V>, Gives<B, W>, Gives<C, X>, Gives<D, Y>, Gives<E, Z>]>
  steps<A, B, C, D, V = never, W = never, X = never, Y = never>(
    steps: Readonly<Steps4<Task, A, B, C, D, V, W, X, Y>>,
    options?: ListOptions<Task>,
  ): Promise<[Gives<A, V>, Gives<B, W>, Gives<C, X>, Gives<D, Y>]>
  steps<A, B, C, V = never, W = never, X = never>(
    steps: Readonly<Steps3<Task, A, B, C, V, W, X>>,
    options?: ListOptions<Task>,
  ): Promise<[Gives<A, V>, Gives<B, W>, Gives<C, X>]>
  steps<A, B, V = never, W = never>(
    steps: Readonly<Steps2<Task, A, B, V, W>>,
    options?: ListOptions<Task>,
  ): Promise<[Gives<A, V>, Gives<B, W>]>
  steps<A, V = never>(
    steps: Readonly<Steps1<Task, A, V>>,
    options?: ListOptions<Task>,
  ): Promise<[Gives<A, V>]>
  // These keep the types up to the first entry that may be falsy.
  steps<A, B, C, D, E, Rest extends Entries<Task>, V = never, W = never, X = never, Y = never, Z = never>(
    steps: readonly [
      ...Steps4<Task, A, B, C, D, V, W, X, Y>,
      Step<Task, After4<A, B, C, D, V, W, X, Y>, E, Z> | Skipped,
      ...Rest,
    ],
    options?: ListOptions<Task>,
  ): Promise<(Gives<A, V> | Gives<B, W> | Gives<C, X> | Gives<D, Y> | Gives<E, Z> | ResultOf<Rest[number]>)[]>
  steps<A, B, C, D, Rest extends Entries<Task>, V = never, W = never, X = never, Y = never>(
    steps: readonly [
      ...Steps3<Task, A, B, C, V, W, X>,
      Step<Task, After3<A, B, C, V, W, X>, D, Y> | Skipped,
      ...Rest,
    ],
    options?: ListOptions<Task>,
  ): Promise<(Gives<A, V> | Gives<B, W> | Gives<C, X> | Gives<D, Y> | ResultOf<Rest[number]>)[]>
  steps<A, B, C, Rest extends Entries<Task>, V = never, W = never, X = never>(
    steps: readonly [...Steps2<Task, A, B, V, W>, Step<Task, After2<A, B, V, W>, C, X> | Skipped, ...Rest],
    options?: ListOptions<Task>,
  ): Promise<(Gives<A, V> | Gives<B, W> | Gives<C, X> | ResultOf<Rest[number]>)[]>
  steps<A, B, Rest extends Entries<Task>, V = never, W = never>(
    steps: readonly [...Steps1<Task, A, V>, Step<Task, After1<A, V>, B, W> | Skipped, ...Rest],
    options?: ListOptions<Task>,
  ): Promise<(Gives<A, V> | Gives<B, W> | ResultOf<Rest[number]>)[]>
  steps<All extends Entries<Task>>(
    // The second half gives each callback its types, whatever has been inferred for the first by then.
    steps: All & Entries<Task>,
    options?: ListOptions<Task>,
  ): Promise<ResultOf<All[number]>[]>
}
