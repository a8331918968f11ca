import { errorToData } from '../records/data'
import { type Entry, isoTime } from '../records/entry'

/** What JSON allows bare, but a terminal, a line reader or a CI runner would act on. */
const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#(?:vso|teamcity)?\[)/gi

/** One line of the format in docs/logger.md. Users store it: add fields, but change none. */
export function jsonLine(entry: Entry): string {
  const { level, prefix, message, heading, error, completed, fields, task } = entry
  const line = JSON.stringify({
    time: isoTime(entry),
    level,
    prefix,
    message,
    heading: heading || undefined,
    error: error && errorToData(error),
    completed,
    fields,
    task,
  })
  return `${line.replace(UNSAFE, (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`
}
