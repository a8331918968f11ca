import { isObject, node } from '@gaugekit/gauge/internal/basics'
import { toText } from '@gaugekit/gauge/internal/text'
import { ownFramesOf } from './stacks'

const { inspect, types } = node.util

/** Causes are followed this far, and an AggregateError's members are listed up to this many. */
export const MAX_RELATED_ERRORS = 100

const MAX_FIELD_LENGTH = 200
const ON_ONE_LINE = {
  customInspect: false,
  compact: true,
  breakLength: Infinity,
  maxArrayLength: 10,
}
const SHOWN_ELSEWHERE = ['name', 'message', 'stack', 'cause']

export function isError(value: unknown): value is Error {
  if (typeof value !== 'object') return false
  try {
    return types.isNativeError(value) || (!types.isProxy(value) && value instanceof Error)
  } catch {
    // The value inherits from a Proxy that throws.
    return false
  }
}

/** A property, where a getter may throw. */
export function read(object: object, key: PropertyKey): unknown {
  try {
    return Reflect.get(object, key)
  } catch {
    return undefined
  }
}

export function causeOf(error: unknown): unknown {
  return read(Object(error), 'cause')
}

/** A time limit as it was given: `500ms`, `1.5s`. */
export function formatLimit(milliseconds: number): string {
  return milliseconds < 1000 ? `${milliseconds}ms` : `${milliseconds / 1000}s`
}

export function safeInspect(value: unknown, customInspect = false): string {
  try {
    return inspect(value, { customInspect })
  } catch {
    return '[object]'
  }
}

/** An error's field on one short line. An object is shown less deeply until it fits, and is never cut. */
function inspectBriefly(value: unknown): string {
  if (!isObject(value)) return safeInspect(value)
  if (isError(value)) return `[${toText(read(value, 'name'))}: ${toText(read(value, 'message'))}]`
  try {
    for (const depth of [2, 1, 0]) {
      const text = inspect(value, { ...ON_ONE_LINE, depth })
      if (text.length <= MAX_FIELD_LENGTH && !text.includes('\n')) return text
    }
    return inspect(value, { ...ON_ONE_LINE, depth: -1 })
  } catch {
    return '[object]'
  }
}

/** An AggregateError's members, or the two errors of a `using` block: the body's, and then the disposal's. */
export function membersOf(error: Error): unknown[] | undefined {
  if (read(error, 'name') === 'SuppressedError') return [read(error, 'suppressed'), read(error, 'error')]
  const errors = read(error, 'errors')
  return !types.isProxy(errors) && Array.isArray(errors) && errors.some(isError) ? errors : undefined
}

type IsNew = (error: unknown) => boolean

const everything: IsNew = () => true

/**
 * The stack, the error's own fields such as `code`, and the same for each cause and member. `isNew` can leave out
 * the ones that have been shown already.
 */
export function describeError(error: unknown, isNew = everything, seen = new Set<unknown>()): string {
  if (!isError(error)) return typeof error === 'string' ? error : inspectBriefly(error)
  if (seen.has(error)) return '[Circular]'
  if (seen.size >= MAX_RELATED_ERRORS) return '[...]'
  seen.add(error)

  const members = membersOf(error)
  const keys = new Set(['code', ...Object.keys(error), ...(hintOf(error) ? ['hint'] : [])])
  const lines = [stackOf(error)]
  for (const key of keys) {
    const value =
      SHOWN_ELSEWHERE.includes(key) || (members && key === 'errors') || members?.includes(read(error, key))
        ? undefined
        : read(error, key)
    if (value !== undefined) lines.push(indent(`${key}: ${inspectBriefly(value)}`))
  }
  members?.slice(0, MAX_RELATED_ERRORS).forEach((member, index) => {
    if (isNew(member))
      lines.push(indent(`[${index + 1} of ${members.length}] ${describeError(member, isNew, seen)}`))
  })
  const cause = read(error, 'cause')
  if (cause !== undefined && isNew(cause)) lines.push(`Caused by: ${describeError(cause, isNew, seen)}`)
  return lines.join('\n')
}

/** An error without its stack: its message, then those of its causes and members. */
export function summarizeError(error: unknown, isNew = everything, isForPerson = false): string {
  const seen = new Set<unknown>()
  const linesOf = (each: unknown): string[] => {
    if (seen.has(each) || seen.size >= MAX_RELATED_ERRORS || !isNew(each)) return []
    seen.add(each)
    if (!isError(each)) return [typeof each === 'string' ? each : inspectBriefly(each)]
    const cause = read(each, 'cause')
    const [reason, ...deeper] = cause === undefined ? [] : linesOf(cause)
    return [
      toText(read(each, 'message')) || toText(read(each, 'code')) || toText(read(each, 'name')),
      ...(isForPerson && isBug(each)
        ? ownFramesOf(toText(read(each, 'stack'))).map((frame) => frame.slice(2))
        : []),
      ...(membersOf(each) ?? []).flatMap(linesOf).map(indent),
      ...(reason === undefined ? [] : [`caused by: ${reason}`, ...deeper]),
      ...(isForPerson && hintOf(each) ? [`hint: ${hintOf(each)}`] : []),
    ]
  }
  return linesOf(error).join('\n')
}

/**
 * An error for a person to read, with its hint. A bug such as a TypeError gets its stack frames, since its message alone does not
 * help.
 */
export function explainError(error: unknown, isNew = everything): string {
  return summarizeError(error, isNew, true)
}

/** What to do about the error, if its maker has said. */
function hintOf(error: Error): string {
  const hint = read(error, 'hint')
  return typeof hint === 'string' ? hint : ''
}

function isBug(error: Error): boolean {
  const isOfLanguage = /^(Type|Reference|Range)Error$/.test(toText(read(error, 'name')))
  return isOfLanguage && read(error, 'code') === undefined && read(error, 'cause') === undefined
}

function stackOf(error: Error): string {
  const stack = toText(read(error, 'stack'))
  const message = toText(read(error, 'message'))
  if (stack !== '' && stack.includes(message)) return stack
  // The message was changed after the stack was taken, or there is no stack.
  const frames = stack.indexOf('\n    at ')
  return `${toText(read(error, 'name'))}: ${message}${frames < 0 ? '' : stack.slice(frames)}`
}

function indent(text: string): string {
  return `  ${text.replaceAll('\n', '\n  ')}`
}
