import type { Data, Fields } from '../../records/entry'
import { pairsOf } from '../../reporter/lines/text-format'
import { objectOf, type StoredRecord } from '../reading/record'

const ERROR_KEYS = ['name', 'message', 'stack', 'code', 'cause', 'errors']
/** The form of a reporter's `run` value. Another logger may use that key for something worth reading. */
const OWN_RUN = /^\d+-[a-z\d]+$/

/** A line that does not match has no number that parsing would change. */
const ODD_NUMBER = /\d{16}|\.\d*0\b|\d[eE][+-]?\d|-0\b|\.0{6}/
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g
/** Such a number is carried through as a string, behind a word that no file can be expected to hold. */
const NUMBER_MARK = `number${Math.random().toString(36).slice(2)}:`
const MARKED_NUMBER = new RegExp(`"${NUMBER_MARK}([^"]*)"|${NUMBER_MARK}`, 'g')

/** All that a record has beyond its message: its fields, and then every key that we do not know. */
export function fieldsOf(record: StoredRecord, line: string): { pairs: string; stacks: string[] } {
  const data = ODD_NUMBER.test(line) ? parseKeepingDigits(line) : record.data
  const isError = record.error !== undefined
  const ofError = Object.entries((isError && objectOf(data.error)) || {}).filter(
    ([key, value]) => !ERROR_KEYS.includes(key) && !(key === 'properties' && objectOf(value)),
  )
  const foreign = [
    ...Object.entries(data).filter(([key]) => !isShownElsewhere(key, record)),
    ...ofError.map(([key, value]): [string, Data] => [`error.${key}`, value]),
  ]
  const stacks = foreign.flatMap(([key, value]) => stackIn(key, value) ?? [])
  const rest = Object.fromEntries(foreign.map(([key, value]) => [key, withoutStack(key, value)]))
  const pairs = [objectOf(data.fields), rest].flatMap((fields) => pairsOf(fields ?? {}) || []).join(' ')
  return { pairs: pairs.replace(MARKED_NUMBER, '$1'), stacks }
}

function isShownElsewhere(
  key: string,
  { data, level, run = '', error, fields, task }: StoredRecord,
): boolean {
  if (key === 'prefix' || key === 'heading') return typeof data[key] === 'string'
  const known = {
    run: OWN_RUN.test(run),
    completed: level === 'progress',
    error,
    fields,
    task,
    time: true,
    level,
    message: true,
  }
  return Object.hasOwn(known, key) && Boolean(known[key as keyof typeof known])
}

function stackIn(key: string, value: Data): string | undefined {
  const stack = key === 'stack' ? value : objectOf(value)?.stack
  return typeof stack === 'string' ? stack : undefined
}

function withoutStack(key: string, value: Data): Data {
  if (stackIn(key, value) === undefined) return value
  return key === 'stack' ? undefined : { ...objectOf(value), stack: undefined }
}

function parseKeepingDigits(line: string): Fields {
  const keep = (token: string): string =>
    token.startsWith('"') || String(Number(token)) === token ? token : `"${NUMBER_MARK}${token}"`
  return JSON.parse(line.replace(STRING_OR_NUMBER, keep))
}
