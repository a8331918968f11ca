import { toText } from '@gaugekit/gauge/internal/text'
import { type Entry, isoTime } from '../records/entry'
import { isError, MOST_RELATED, membersOf, read, safeInspect } from '../records/errors'

/** What JSON allows bare, but a terminal or a line reader would act on. */
const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g

/** One line of the format in docs/logger.md. Users store it: add fields, but change none. */
export function jsonLine(entry: Entry): string {
  const { level, prefix, message, heading, error, completed } = entry
  const line = JSON.stringify({
    time: isoTime(entry),
    level,
    prefix,
    message,
    heading: heading || undefined,
    error: error && toData(error, new Set()),
    completed,
  })
  return `${line.replace(UNSAFE, (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`
}

function toData(value: unknown, seen: Set<unknown>): unknown {
  if (!isError(value)) return toScalar(value)
  if (seen.has(value)) return '[Circular]'
  if (seen.size >= MOST_RELATED) return '[...]'
  seen.add(value)
  return {
    name: toText(read(value, 'name')),
    message: toText(read(value, 'message')),
    stack: toText(read(value, 'stack')),
    code: toScalar(read(value, 'code')),
    cause: toData(read(value, 'cause'), seen),
    errors: membersOf(value)
      ?.slice(0, MOST_RELATED)
      .map((member) => toData(member, seen)),
  }
}

function toScalar(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  const scalar = value === null || ['undefined', 'string', 'number', 'boolean'].includes(typeof value)
  return scalar ? value : safeInspect(value)
}
