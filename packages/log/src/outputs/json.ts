import { type Entry, type Fields, isoTime } from '../records/entry'

/**
 * What JSON allows bare, but a terminal, a line reader or a CI runner would act on; and half a character, at
 * which readers such as jq stop. An escaped backslash is matched only to step over it.
 */
const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#(?:vso|teamcity)?\[)|\\(?:\\|ud[89a-f]..)/gi

/** Text that stands in JSON as it is. */
const PLAIN = /^[ !$-[\]-~]*$/

/** The parts that mostly repeat from one line to the next are kept as text. */
const latest = { level: '', prefix: '', names: '', fields: undefined as Fields | undefined, fieldsText: '' }

/** One line of the format in docs/logger.md. Users store it: add fields, but change none. */
export function jsonLine(entry: Entry, now?: number): string {
  const { level, prefix, message, heading, error, completed, fields, task } = entry
  if (level !== latest.level || prefix !== latest.prefix || latest.names === '') {
    Object.assign(latest, {
      level,
      prefix,
      names: `"${member('level', level)}${member('prefix', prefix)},"message":`,
    })
  }
  if (fields !== latest.fields) Object.assign(latest, { fields, fieldsText: member('fields', fields) })
  const text = PLAIN.test(message) ? `"${message}"` : toJson(message)
  const rare =
    member('heading', heading || undefined) + member('error', error) + member('completed', completed)
  return `{"time":"${isoTime(entry.time ?? now)}${latest.names}${text}${rare}${latest.fieldsText}${member('task', task)}}\n`
}

function member(name: string, value: unknown): string {
  return value === undefined ? '' : `,"${name}":${toJson(value)}`
}

function toJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, escapeUnsafe)
}

function escapeUnsafe(unsafe: string): string {
  if (unsafe.length === 1) return `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`
  return unsafe === '\\\\' ? unsafe : '\\ufffd'
}
