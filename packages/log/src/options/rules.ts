import { invalid, isObject } from '@gaugekit/gauge/internal/basics'

/** Throws for a value that its option does not accept. A rule is never called with `undefined`. */
export type Rule = (name: string, value: unknown) => void

/** A rule for each key, so that the compiler finds an option that has none. */
export type Rules<Options> = { readonly [Name in keyof Required<Options>]: Rule }

export function rule(expected: string, accepts: (value: unknown) => boolean): Rule {
  return (name, value) => {
    if (!accepts(value)) throw invalid(name, value, expected)
  }
}

export function oneOf(expected: string, ...accepted: unknown[]): Rule {
  return rule(expected, (value) => accepted.includes(value))
}

export function hasMethod(value: unknown, name: string): boolean {
  return typeof Object(value)[name] === 'function'
}

/** For what may come from data, such as a name or a total. An odd value counts as none. */
export const ANYTHING: Rule = () => {}
export const SWITCH: Rule = oneOf('true or false', true, false)
export const FUNCTION: Rule = rule('a function', (value) => typeof value === 'function')
export const SIGNAL: Rule = rule('an AbortSignal', (value) => hasMethod(value, 'addEventListener'))
/** An AbortSignal or, as in `fetch`, null. */
export const OPTIONAL_SIGNAL: Rule = (name, value) => value && SIGNAL(name, value)
export const TIMEOUT: Rule = rule('milliseconds, above 0', (value) => typeof value === 'number' && value > 0)
export const DELAY: Rule = rule('milliseconds, from 0 up', (value) => typeof value === 'number' && value >= 0)

/** Throws for the first option that is unknown or refused. */
export function checkOptions<Options>(options: unknown, rules: Rules<Options>): asserts options is Options {
  const unknown = isObject(options) && Object.keys(options).find((name) => !Object.hasOwn(rules, name))
  if (unknown) throw invalid('option', unknown, `one of ${Object.keys(rules).join(', ')}`)
  checkValues(options, rules)
}

/** Like `checkOptions`, but unknown keys are allowed, since they may be the user's own. */
export function checkValues<Options>(
  options: unknown,
  rules: Rules<Options>,
  prefix = '',
): asserts options is Options {
  if (!isObject(options)) throw invalid('options', options, 'an object')
  for (const name in rules) {
    const value: unknown = Reflect.get(options, name)
    if (value !== undefined) rules[name](prefix + name, value)
  }
}
