import { oneOf, type Rule } from '../../options/rules'
import { placeAt } from '../../records/stacks'
import type { MapOptions } from '../contract/types'

export const STOP_ON_ERROR: Rule = oneOf("true, false or 'finish'", true, false, 'finish')

type StopOnError = MapOptions['stopOnError']

/** Collects the errors of a map or of steps with `stopOnError: false`, to throw them together at the end. */
export class Failures {
  readonly stopsOnError: boolean

  /** An Error that was made at the user's call, which is no longer on the stack at the end. */
  readonly #site: Error | undefined
  readonly #failures: { index: number; error: unknown }[] = []

  constructor(stopOnError: StopOnError) {
    this.stopsOnError = stopOnError !== false
    this.#site = this.stopsOnError ? undefined : new Error()
  }

  add(index: number, error: unknown): void {
    this.#failures.push({ index, error })
  }

  throwIfAny(total: number): void {
    if (!this.#site || this.#failures.length === 0) return
    const errors = this.#failures.sort((a, b) => a.index - b.index).map(({ error }) => error)
    throw placeAt(this.#site, new AggregateError(errors, `${errors.length} of ${total} failed`))
  }
}
