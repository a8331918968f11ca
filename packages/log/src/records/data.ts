import { isObject, node } from '@gaugekit/gauge/internal/basics'
import { toText } from '@gaugekit/gauge/internal/text'
import type { Data, Fields } from './entry'
import { isError, MAX_RELATED_ERRORS, membersOf, read, safeInspect } from './errors'
import { isSecretKey, isSecretValue, MASK } from './secret-keys'

const { types } = node.util

const MAX_DEPTH = 16
/** Objects that share their members could otherwise unfold without end. */
const MAX_OBJECTS = 10_000

const MAX_PROPERTIES = 100
const MAX_PROPERTY_BYTES = 1000
const OWN_PLACE = ['name', 'message', 'stack', 'code', 'cause']

/** Takes the secrets out of a text. That comes before the text is cut, or the start of a secret could stay. */
export type Hide = (text: string) => string

export function errorToData(error: Error, hide?: Hide): Fields {
  return causeToData(error, new Set(), hide) as Fields
}

function causeToData(value: unknown, seen: Set<unknown>, hide: Hide | undefined): Data {
  if (!isError(value)) return toScalar(value)
  if (seen.has(value)) return '[Circular]'
  if (seen.size >= MAX_RELATED_ERRORS) return '[...]'
  seen.add(value)
  return {
    name: toText(read(value, 'name')),
    message: toText(read(value, 'message')),
    stack: toText(read(value, 'stack')),
    code: toScalar(read(value, 'code')),
    cause: causeToData(read(value, 'cause'), seen, hide),
    errors: membersOf(value)
      ?.slice(0, MAX_RELATED_ERRORS)
      .map((member) => causeToData(member, seen, hide)),
    properties: propertiesOf(value, hide),
  }
}

/** Objects stay out, because an HTTP client's error holds its credentials in them. */
function propertiesOf(error: Error, hide: Hide | undefined): Fields | undefined {
  const entries = Object.keys(error)
    .filter((key) => !OWN_PLACE.includes(key))
    .slice(0, MAX_PROPERTIES)
    .flatMap((key) => {
      const value = unlessSecret(key, read(error, key))
      if (typeof value === 'string') return [[key, cut(hide?.(value) ?? value)]]
      return typeof value === 'number' || typeof value === 'boolean' ? [[key, finite(value)]] : []
    })
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

/** For what the user did not put into a record by name. It is hidden even without `redact`. */
function unlessSecret(key: string, value: unknown): unknown {
  return isSecretKey(key) && isSecretValue(key, value) && !isObject(value) ? MASK : value
}

function cut(text: string): string {
  if (Buffer.byteLength(text) <= MAX_PROPERTY_BYTES) return text
  const { read: length } = new TextEncoder().encodeInto(text, new Uint8Array(MAX_PROPERTY_BYTES - 3))
  return `${text.slice(0, length)}…`
}

/** JSON has no infinity. NaN stays, so that text can say it, and becomes null in JSON. */
function finite(value: number | boolean): Data {
  return value === Infinity || value === -Infinity ? String(value) : value
}

/** The fetch classes keep their state out of sight. They are known by their tags, since naming them would load fetch. */
function contentsOf(value: object): object | undefined {
  const tag = read(value, Symbol.toStringTag)
  if (tag === 'Response') return { status: read(value, 'status'), url: read(value, 'url') }
  if (tag === 'Request') return { method: read(value, 'method'), url: read(value, 'url') }
  if (tag !== 'Headers' && tag !== 'URLSearchParams') return undefined
  const lists = new Map<string, unknown[]>()
  for (const [key, each] of value as Iterable<[string, string]>)
    lists.set(key, [...(lists.get(key) ?? []), unlessSecret(key, each)])
  return new Map([...lists].map(([key, list]) => [key, list.length === 1 ? list[0] : list]))
}

function toScalar(value: unknown): Data {
  if (typeof value === 'bigint') return String(value)
  const scalar = value === null || ['undefined', 'string', 'number', 'boolean'].includes(typeof value)
  return scalar ? (value as Data) : safeInspect(value)
}

/** A record's fields as plain data, whatever they hold. It never throws. */
export function fieldsToData(fields: object, hide?: Hide): Fields {
  const data: Fields = {}
  try {
    if (types.isMap(fields)) return new Converter(fields, hide).entriesOf(fields)
    let converter: Converter | undefined
    for (const key of Object.keys(fields)) {
      const value = read(fields, key)
      if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) {
        put(data, key, value as Data)
      } else {
        converter ??= new Converter(fields, hide)
        put(data, key, converter.convert(value))
      }
    }
  } catch {
    // The value is a Proxy that throws.
  }
  return data
}

/** A spread of both leaves V8 far more garbage. */
export function joinFields(base: Fields, more: Fields): Fields {
  const data: Fields = {}
  for (const key of Object.keys(base)) put(data, key, base[key])
  for (const key of Object.keys(more)) put(data, key, more[key])
  return data
}

function put(data: Fields, key: string, value: Data): void {
  if (key === '__proto__')
    Object.defineProperty(data, key, { value, enumerable: true, writable: true, configurable: true })
  else data[key] = value
}

class Converter {
  readonly #path = new Set<object>()
  readonly #hide: Hide | undefined
  #objects = 0

  constructor(outermost: object, hide: Hide | undefined) {
    this.#hide = hide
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
    if (typeof value === 'number') return finite(value)
    if (!isObject(value)) return toScalar(value)
    if (this.#path.has(value)) return '[Circular]'
    if (this.#path.size >= MAX_DEPTH || this.#objects++ >= MAX_OBJECTS) return '[...]'
    try {
      if (isError(value)) return errorToData(value, this.#hide)
      if (ArrayBuffer.isView(value) || types.isRegExp(value)) return safeInspect(value, true)
      const { toJSON } = value as { toJSON?: unknown }
      this.#path.add(value)
      if (typeof toJSON === 'function' && !asked) return this.#convertAnswer(value, toJSON.call(value))
      if (Array.isArray(value) || types.isSet(value)) return Array.from(value, (each) => this.convert(each))
      return this.entriesOf(contentsOf(value) ?? value)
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
