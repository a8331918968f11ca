import { node } from './node'
import { isObject } from './objects'

/** The error for a mistake in set-up: it names the value, and what is accepted. */
export function invalid(what: string, value: unknown, accepted: string): TypeError {
  const shown = node.util.inspect(value, { depth: 1, breakLength: Infinity, maxStringLength: 200 })
  return new TypeError(`Invalid ${what} ${shown}: expected ${accepted}`)
}

/** Throws unless the options are an object with no other keys than these. */
export function checkNames(options: unknown, names: string[]): asserts options is object {
  if (!isObject(options)) throw invalid('options', options, 'an object')
  const unknown = Object.keys(options).find((name) => !names.includes(name))
  if (unknown !== undefined) throw invalid('option', unknown, `one of ${names.join(', ')}`)
}

export function checkFunction(what: string, value: unknown): asserts value is (...args: never[]) => unknown {
  if (typeof value !== 'function') throw invalid(what, value, 'a function')
}

/** An option that is on or off may also be left out. */
export function checkSwitch(what: string, value: unknown): asserts value is boolean | undefined {
  if (value !== undefined && typeof value !== 'boolean') throw invalid(what, value, 'true or false')
}
