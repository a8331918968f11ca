import { node } from './node'

/** The error for a mistake in set-up: it names the value, and what is accepted. */
export function invalid(what: string, value: unknown, accepted: string): TypeError {
  const shown = node.util.inspect(value, { depth: 1, breakLength: Infinity, maxStringLength: 200 })
  return new TypeError(`Invalid ${what} ${shown}: expected ${accepted}`)
}

export function checkFunction(what: string, value: unknown): asserts value is (...args: never[]) => unknown {
  if (typeof value !== 'function') throw invalid(what, value, 'a function')
}
