import { isObject, node } from '@gaugekit/gauge/internal/basics'
import { toText } from '@gaugekit/gauge/internal/text'
import type { Data, Fields } from './entry'
import { isError, MAX_RELATED_ERRORS, membersOf, read, safeInspect } from './errors'

const { types } = node.util

const MAX_DEPTH = 16
/** Objects that share their members could otherwise unfold without end. */
const MAX_OBJECTS = 10_000

export function errorToData(error: Error): Fields {
  return causeToData(error, new Set()) as Fields
}

function causeToData(value: unknown, seen: Set<unknown>): Data {
  if (!isError(value)) return toScalar(value)
  if (seen.has(value)) return '[Circular]'
  if (seen.size >= MAX_RELATED_ERRORS) return '[...]'
  seen.add(value)
  return {
    name: toText(read(value, 'name')),
    message: toText(read(value, 'message')),
    stack: toText(read(value, 'stack')),
    code: toScalar(read(value, 'code')),
    cause: causeToData(read(value, 'cause'), seen),
    errors: membersOf(value)
      ?.slice(0, MAX_RELATED_ERRORS)
      .map((member) => causeToData(member, seen)),
  }
}

function toScalar(value: unknown): Data {
  if (typeof value === 'bigint') return String(value)
  const scalar = value === null || ['undefined', 'string', 'number', 'boolean'].includes(typeof value)
  return scalar ? (value as Data) : safeInspect(value)
}

/** A record's fields as plain data, whatever they hold, over those of `base`. It never throws. */
export function fieldsToData(fields: object, base?: Fields): Fields {
  const data: Fields = {}
  // A spread of both leaves V8 far more garbage.
  if (base) for (const key of Object.keys(base)) put(data, key, base[key])
  try {
    if (types.isMap(fields)) return { ...data, ...new Converter(fields).entriesOf(fields) }
    let converter: Converter | undefined
    for (const key of Object.keys(fields)) {
      const value = read(fields, key)
      if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) {
        put(data, key, value as Data)
      } else {
        converter ??= new Converter(fields)
        put(data, key, converter.convert(value))
      }
    }
  } catch {
    // The value is a Proxy that throws.
  }
  return data
}

function put(data: Fields, key: string, value: Data): void {
  if (key === '__proto__')
    Object.defineProperty(data, key, { value, enumerable: true, writable: true, configurable: true })
  else data[key] = value
}

class Converter {
  readonly #path = new Set<object>()
  #objects = 0

  constructor(outermost: object) {
    this.#path.add(outermost)
  }

  entriesOf(object: object): Fields {
    this.#path.add(object)
    const entries = types.isMap(object)
      ? [...object]
      : Object.keys(object).map((key) => [key, read(object, key)])
    const data = Object.fromEntries(entries.map(([key, value]) => [toText(key), this.convert(value)]))
    this.#path.delete(object)
    return data
  }

  convert(value: unknown, asked = false): Data {
    if (typeof value === 'number' && !Number.isFinite(value))
      return Number.isNaN(value) ? null : String(value)
    if (!isObject(value)) return toScalar(value)
    if (this.#path.has(value)) return '[Circular]'
    if (this.#path.size >= MAX_DEPTH || this.#objects++ >= MAX_OBJECTS) return '[...]'
    try {
      if (isError(value)) return errorToData(value)
      if (ArrayBuffer.isView(value) || types.isRegExp(value)) return safeInspect(value, true)
      const { toJSON } = value as { toJSON?: unknown }
      this.#path.add(value)
      if (typeof toJSON === 'function' && !asked) return this.#convertAnswer(value, toJSON.call(value))
      if (Array.isArray(value) || types.isSet(value)) return Array.from(value, (each) => this.convert(each))
      return this.entriesOf(value)
    } catch {
      return '[object]'
    } finally {
      this.#path.delete(value)
    }
  }

  #convertAnswer(object: object, answer: unknown): Data {
    if (answer === object) this.#path.delete(object)
    return this.convert(answer, true)
  }
}
