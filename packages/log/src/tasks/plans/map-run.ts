import { checkFunction, invalid } from '@gaugekit/gauge/internal/basics'
import { toAmount } from '@gaugekit/gauge/internal/figures'
import { ANYTHING, FUNCTION, OPTIONAL_SIGNAL, type Rules, rule } from '../../options/rules'
import type { Plan } from '../../work/group'
import { isAsyncIterable, isCollection, isIterable, lengthOf, type Values } from '../contract/source'
import type { BasicMapOptions, MapOptions } from '../contract/types'
import { Failures, STOP_ON_ERROR } from './failures'
import { Pool } from './pool'

const DEFAULT_CONCURRENCY = 8
/** A weight of 0 would mean the default, which is 1. */
const MIN_WEIGHT = 1e-12

export const BASIC_MAP_RULES: Rules<BasicMapOptions> = {
  name: ANYTHING,
  weight: ANYTHING,
  total: ANYTHING,
  concurrency: rule(
    'a whole number from 1 up, or Infinity',
    (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 1),
  ),
  signal: OPTIONAL_SIGNAL,
  stopOnError: STOP_ON_ERROR,
  sizeOf: FUNCTION,
}

export type MapCallback = (value: unknown, task: unknown) => unknown

export function checkMapArguments(values: unknown, callback: unknown): asserts values is Values {
  if (!isAsyncIterable(values) && !isIterable(values)) throw invalid('values', values, 'an iterable')
  checkFunction('callback', callback)
}

export function defaultNameOf(value: unknown, index: number): string {
  const name = typeof value === 'object' ? (value as { name?: unknown } | null)?.name : value
  return typeof name === 'string' || typeof name === 'number' ? String(name) : `#${index + 1}`
}

/** What the reporter's map and the logger's share: the members' weights, their turns, and their results. */
export class MapRun {
  readonly plan: Plan
  readonly #concurrency: number
  readonly #failures: Failures
  readonly #weigh: ((value: unknown) => number) | undefined
  readonly #weights: number[] | undefined
  readonly #results: unknown[]
  #pool: Pool | undefined
  #count = 0

  constructor(values: Values, { concurrency = DEFAULT_CONCURRENCY, sizeOf, total, stopOnError }: MapOptions) {
    const length = lengthOf(values)
    const units = toAmount(total ?? length)
    this.#concurrency = concurrency
    this.#failures = new Failures(stopOnError)
    this.#weigh = sizeOf && ((value) => Math.max(toAmount(sizeOf(value)), MIN_WEIGHT))
    this.#weights =
      this.#weigh && isCollection(values) && length > 0 ? Array.from(values, this.#weigh) : undefined
    this.plan = {
      units: units > 0 ? units : Infinity,
      weight: this.#weights?.reduce((sum, each) => sum + each),
    }
    // An array that grows is copied again and again.
    this.#results = Array(isCollection(values) ? length : 0).fill(undefined)
  }

  weightOf(value: unknown, index: number): number | undefined {
    return this.#weights?.[index] ?? this.#weigh?.(value)
  }

  /** A member has failed. Its slot is free only once it has ended, but no new member should start meanwhile. */
  noteFailure(error: unknown): void {
    if (this.#failures.stopsOnError) this.halt(error)
  }

  halt(error: unknown): void {
    this.#pool?.halt(error)
  }

  /** Starts a member for each value. */
  run(values: Values, start: (value: unknown, index: number) => Promise<unknown>): Promise<unknown[]> {
    const startNext = (value: unknown): void => {
      const index = this.#count++
      this.#follow(index, start(value, index))
    }
    return this.#drain(new Pool(values, this.#concurrency, startNext))
  }

  /** Starts the members in the order of `places`, which may have to wait for others before it returns the next. */
  runInOrder(
    count: number,
    places: Iterable<number>,
    start: (index: number) => Promise<unknown>,
    isReady?: () => boolean,
  ): Promise<unknown[]> {
    const startAt = (index: unknown): void => this.#follow(index as number, start(index as number))
    this.#count = count
    return this.#drain(new Pool(places, this.#concurrency, startAt, isReady))
  }

  async #drain(pool: Pool): Promise<unknown[]> {
    this.#pool = pool
    await pool.run()
    this.#failures.throwIfAny(this.#count)
    // The source has now shown how many values it had.
    this.plan.units = this.#results.length = this.#count
    return this.#results
  }

  #follow(index: number, member: Promise<unknown>): void {
    member.then(
      (result) => {
        this.#results[index] = result
        this.#pool?.leave()
      },
      (error) => {
        this.#failures.add(index, error)
        this.noteFailure(error)
        this.#pool?.leave()
      },
    )
  }
}
