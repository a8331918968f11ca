import { inspect } from 'node:util'

/** The error for a mistake in set-up: it names the value, and what is accepted. */
export function invalid(what: string, value: unknown, accepted: string): TypeError {
  const shown = inspect(value, { depth: 1, breakLength: Number.POSITIVE_INFINITY, maxStringLength: 200 })
  return new TypeError(`Invalid ${what} ${shown}: expected ${accepted}`)
}
