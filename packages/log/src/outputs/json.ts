import { stripStyles } from '@gaugekit/gauge/internal/text'
import { type Entry, type Fields, isoTime } from '../records/entry'

/**
 * Characters that JSON allows unescaped, but that a terminal, a line reader or a CI runner would act on. Also lone
 * surrogates, at which jq stops. An escaped backslash is matched only to skip it.
 */
const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#(?:vso|teamcity)?\[)|\\(?:\\|ud[89a-f]..)/gi

/** Text that stands in JSON as it is. */
const PLAIN = /^[ !$-[\]-~]*$/

/** The parts that mostly repeat from one line to the next are kept as text. */
const latest = {
  time: NaN,
  level: '',
  prefix: '',
  start: '',
  fields: undefined as Fields | undefined,
  end: '',
}

/** One line of the format in docs/logging.md. Users store it: add fields, but change none. */
export function jsonLine(entry: Entry, now = Date.now()): string {
  const { level, prefix, message, heading, error, completed, fields, task, run, time = now } = entry
  if (time !== latest.time || level !== latest.level || prefix !== latest.prefix) {
    latest.time = time
    latest.level = level
    latest.prefix = prefix
    latest.start = `{"time":"${isoTime(time)}","level":${quote(level)},"prefix":${quoteBare(prefix)},"message":`
  }
  if (fields !== latest.fields) {
    latest.fields = fields
    latest.end = fields ? `,"fields":{${membersOf(fields)}}` : ''
  }
  const rare =
    member('heading', heading ? stripStyles(heading) : undefined) +
    member('error', error) +
    member('completed', completed)
  const end = run === undefined ? '}\n' : `,"run":"${run}"}\n`
  return `${latest.start}${quoteBare(message)}${rare}${latest.end}${member('task', task && { ...task, name: stripStyles(task.name) })}${end}`
}

function quote(text: string): string {
  // A level that a program has added may be named by a number.
  return typeof text === 'string' && PLAIN.test(text) ? `"${text}"` : toJson(text)
}

/** Colour is for a terminal. Only a field's value keeps it, since that is the user's data. */
function quoteBare(text: string): string {
  return PLAIN.test(text) ? `"${text}"` : toJson(stripStyles(text))
}

/** Most fields are words and numbers, which need neither `stringify` nor a search of its result. */
function membersOf(fields: Fields): string {
  let members = ''
  for (const key of Object.keys(fields)) {
    const value = fields[key]
    if (value === undefined) continue
    const json = typeof value === 'string' ? quote(value) : Number.isFinite(value) ? value : toJson(value)
    members += `${members && ','}${quote(key)}:${json}`
  }
  return members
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
