import { format, inspect } from 'node:util'
import { describeError, isError, safeInspect } from './errors'

/** `util.format`, except that it describes an Error in full and never throws. */
export function formatMessage(args: unknown[]): string {
  try {
    return format(...(args.some(isError) ? args.map(standInForError) : args))
  } catch {
    return args.map((arg) => (typeof arg === 'string' ? arg : safeInspect(arg))).join(' ')
  }
}

function standInForError(arg: unknown): unknown {
  return isError(arg) ? standIn(describeError(arg), arg) : arg
}

/** Formats as this text wherever it stands. A string would not: first in the list, its `%` would be read. */
export function standIn(text: string, json: unknown = text): object {
  return { [inspect.custom]: () => text, toString: () => text, toJSON: () => json }
}
