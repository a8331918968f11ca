import { type Entry, isoTime } from '../records/entry'

/**
 * What JSON allows bare, but a terminal, a line reader or a CI runner would act on; and half a character, at
 * which readers such as jq stop. An escaped backslash is matched only to step over it.
 */
const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#(?:vso|teamcity)?\[)|\\(?:\\|ud[89a-f]..)/gi

/** One line of the format in docs/logger.md. Users store it: add fields, but change none. */
export function jsonLine(entry: Entry, now = Date.now()): string {
  const { level, prefix, message, heading, error, completed, fields, task } = entry
  const time = isoTime({ time: entry.time ?? now })
  const line = JSON.stringify({
    time,
    level,
    prefix,
    message,
    heading: heading || undefined,
    error,
    completed,
    fields,
    task,
  })
  return `${line.replace(UNSAFE, escapeUnsafe)}\n`
}

function escapeUnsafe(unsafe: string): string {
  if (unsafe.length === 1) return `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`
  return unsafe === '\\\\' ? unsafe : '\\ufffd'
}
