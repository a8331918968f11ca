import { node, remember } from '@gaugekit/gauge/internal/basics'
import { describeError, isError, safeInspect } from './errors'

const CACHE_SIZE = 256
const MAX_CACHED_LENGTH = 200

/** Format strings cut at their `%s` and `%d`: text, letter, text, and so on. Empty for any other kind. */
const patterns = new Map<string, string[]>()

export type Describe = (error: Error) => string

/** `util.format`, except that it never throws, and that `describe` words each Error. */
export function formatMessage(args: unknown[], describe: Describe = describeError): string {
  return formatSimply(args) ?? formatFully(args, describe)
}

/** The usual call, with only strings and numbers to fill in, at a third of util.format's cost. */
export function formatSimply(args: unknown[]): string | undefined {
  const first = args[0]
  if (typeof first !== 'string') return undefined
  if (args.length === 1) return first
  const parts = first.length > MAX_CACHED_LENGTH ? [] : (patterns.get(first) ?? parse(first))
  if (parts.length !== args.length * 2 - 1) return undefined
  let message = parts[0] as string
  for (let index = 1; index < args.length; index++) {
    const arg = args[index]
    const simple =
      typeof arg === 'number' ? !Object.is(arg, -0) : typeof arg === 'string' && parts[index * 2 - 1] === 's'
    if (!simple) return undefined
    message = message + arg + parts[index * 2]
  }
  return message
}

function parse(pattern: string): string[] {
  const parts = /%(?![sd])/.test(pattern) ? [] : pattern.split(/%([sd])/)
  return remember(patterns, CACHE_SIZE, pattern, parts)
}

function formatFully(args: unknown[], describe: Describe): string {
  try {
    return node.util.format(...args.map((arg) => (isError(arg) ? standIn(describe(arg), arg) : arg)))
  } catch {
    return args.map((arg) => (typeof arg === 'string' ? arg : safeInspect(arg))).join(' ')
  }
}

/**
 * An object that formats as `text` in any position. A plain string would not do: as the first argument, its `%` would
 * be interpreted.
 */
export function standIn(text: string, json: unknown = text): object {
  return { [node.util.inspect.custom]: () => text, toString: () => text, toJSON: () => json }
}
