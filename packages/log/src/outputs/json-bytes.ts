import { type Entry, type Fields, isoTime } from '../records/entry'

const bytes = Buffer.allocUnsafeSlow(2048)
let length = 0
/** The start of the latest line is still in `bytes`, and mostly serves the next too. */
const start = { time: NaN, level: '', prefix: '', length: 0 }

/**
 * The bytes of `jsonLine`, for the usual record: short, in plain ASCII, and with only words and numbers as fields.
 * Joining the text and then encoding it would cost more. They are good until the next call.
 */
export function simpleJsonBytes(entry: Entry): { bytes: Buffer; length: number } | undefined {
  const { level, prefix, message, fields, run, time = Date.now() } = entry
  if (entry.task || entry.error || entry.heading || entry.completed !== undefined) return undefined
  if (time !== start.time || level !== start.level || prefix !== start.prefix) {
    length = 0
    start.time = NaN
    if (!(put('{"time":', isoTime(time)) && put(',"level":', level) && put(',"prefix":', prefix)))
      return undefined
    Object.assign(start, { time, level, prefix, length })
  }
  length = start.length
  const fits =
    put(',"message":', message) &&
    (!fields || putFields(fields)) &&
    (!run || put(',"run":', run)) &&
    putRaw('}\n')
  return fits ? { bytes, length } : undefined
}

function putFields(fields: Fields): boolean {
  let before = ',"fields":{'
  for (const key of Object.keys(fields)) {
    if (!put(before, key) || !put(':', fields[key])) return false
    before = ','
  }
  return before === ',' && putRaw('}')
}

function put(before: string, value: unknown): boolean {
  if (Number.isFinite(value) || typeof value === 'boolean') return putRaw(before) && putRaw(`${value}`)
  if (typeof value !== 'string' || !putRaw(before) || length + value.length + 2 > bytes.length) return false
  let at = length
  bytes[at++] = 0x22
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index)
    // A quote, a backslash, or a # that a CI runner may act on.
    if (code < 0x20 || code > 0x7e || code === 0x22 || code === 0x23 || code === 0x5c) return false
    bytes[at++] = code
  }
  bytes[at++] = 0x22
  length = at
  return true
}

function putRaw(text: string): boolean {
  const at = length
  if (at + text.length > bytes.length) return false
  for (let index = 0; index < text.length; index++) bytes[at + index] = text.charCodeAt(index)
  length = at + text.length
  return true
}
