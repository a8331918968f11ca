import { attempt, lazy, node } from '@gaugekit/gauge/internal/basics'
import { isError, read } from '../errors'
import { formatMessage, standIn } from '../message'
import { isSecretKey, isSecretValue, MASK, namesNextInList } from '../secret-keys'

const { inspect, types } = node.util

const MAX_DEPTH = 32
const MAX_OBJECTS = 20_000

/**
 * Copies values with their secrets hidden, for listeners that get the values and not the text. Each object is visited
 * once, and none of the user's code runs: a getter or a `toJSON` runs only when it is used on the copy.
 */
export class Copier {
  readonly #hide: (text: string) => string
  readonly #copies = new Map<unknown, unknown>()

  constructor(hide: (text: string) => string) {
    this.#hide = hide
  }

  copy(value: unknown, depth = 0): unknown {
    if (typeof value === 'string') return this.#hide(value)
    if (typeof value === 'symbol') return this.#keepIfClean(value)
    if (Object(value) !== value) return value
    if (this.#copies.has(value)) return this.#copies.get(value)
    if (depth >= MAX_DEPTH || this.#copies.size >= MAX_OBJECTS) return standIn('[Object]')
    try {
      return this.#copyObject(value as object, depth + 1)
    } catch {
      return standIn('[Object]')
    }
  }

  #copyObject(source: object, depth: number): unknown {
    const remember = <Copy>(copy: Copy): Copy => {
      this.#copies.set(source, copy)
      return copy
    }
    if (types.isProxy(source)) return remember(this.#veil(source))
    if (Array.isArray(source)) return this.#copyFields(source, remember(new Array(source.length)), depth)
    if (types.isMap(source)) {
      const copy = remember(new Map())
      Map.prototype.forEach.call(source, (value, key) =>
        copy.set(this.copy(key, depth), this.#copyEntry(key, value, depth)),
      )
      return copy
    }
    if (types.isSet(source)) {
      const copy = remember(new Set())
      Set.prototype.forEach.call(source, (value) => copy.add(this.copy(value, depth)))
      return copy
    }
    if (ArrayBuffer.isView(source)) {
      const text = Buffer.from(source.buffer, source.byteOffset, source.byteLength).toString()
      const hidden = this.#hide(text)
      return hidden === text ? source : Buffer.from(hidden)
    }
    if (types.isDate(source)) return this.#keepIfClean(new Date(Date.prototype.getTime.call(source)))
    if (types.isRegExp(source)) return this.#keepIfClean(source)
    if (typeof source === 'function') return Object.keys(source).length === 0 ? source : this.#veil(source)
    if (isError(source)) return this.#copyError(source, remember(new Error()), depth)
    if (source instanceof URL) return remember(this.#veil(new URL(source.href)))
    if (formatsItself(source)) return remember(this.#veil(source, shallowCopyOf(source)))
    return this.#copyFields(source, remember(Object.create(Object.getPrototypeOf(source))), depth)
  }

  #copyError(source: Error, copy: Error, depth: number): object {
    Object.setPrototypeOf(copy, Object.getPrototypeOf(source))
    this.#copyFields(source, copy, depth)
    // These may be getters that work only on the original, and the message has read them already.
    for (const key of ['name', 'message', 'stack', 'code', 'cause']) {
      const enumerable = Object.prototype.propertyIsEnumerable.call(source, key)
      if (key in source)
        define(copy, key, { value: this.copy(read(source, key), depth), writable: true, enumerable })
    }
    return copy
  }

  #copyFields(source: object, copy: object, depth: number): object {
    const isList = Array.isArray(source)
    let previous: unknown
    for (const key of Reflect.ownKeys(source)) {
      if (isList && key === 'length') continue
      const { value, get, enumerable } = Reflect.getOwnPropertyDescriptor(source, key) ?? {}
      const name =
        isList && namesNextInList(previous) ? previous : typeof key === 'symbol' ? key.description : key
      const copyOf = (each: unknown): unknown => this.#copyEntry(name, each, depth)
      const content = get ? { get: () => copyOf(get.call(source)) } : { value: copyOf(value), writable: true }
      define(copy, typeof key === 'string' ? this.#hide(key) : key, { ...content, enumerable })
      previous = value
    }
    return copy
  }

  #copyEntry(key: unknown, value: unknown, depth: number): unknown {
    return isSecretKey(key) && isSecretValue(key, value) ? MASK : this.copy(value, depth)
  }

  #keepIfClean(value: unknown): unknown {
    const shown = inspect(value, { customInspect: false })
    const hidden = this.#hide(shown)
    return hidden === shown ? value : standIn(hidden)
  }

  /** Stands in for an object whose state cannot be copied. The result prints like the original, without the secrets. */
  #veil(source: object, snapshot = source): object {
    // A copy has no private fields, and so throws where the object's own code needs them.
    const current = lazy(() =>
      attempt(() => `${inspect(snapshot)}${snapshot}${JSON.stringify(snapshot)}`) ? snapshot : source,
    )
    const subject = (): object => (snapshot === source ? source : current())
    const shown = (format: string) => (): string => this.#hide(formatMessage([format, subject()]))
    const toJSON = (): unknown => {
      const own = read(source, 'toJSON')
      return new Copier(this.#hide).copy(
        typeof own === 'function' && !types.isProxy(source) ? own.call(subject()) : { ...subject() },
      )
    }
    return { [inspect.custom]: shown('%O'), toString: shown('%s'), toJSON }
  }
}

/** Whether its look depends on more than its fields, as that of a URL or of a class with its own formatting does. */
function formatsItself(object: object): boolean {
  for (let each = object; each !== null; each = Object.getPrototypeOf(each)) {
    if (types.isProxy(each)) return true
    const isBase = each !== object && Object.getPrototypeOf(each) === null
    if (
      !isBase &&
      [inspect.custom, 'toJSON', 'toString', Symbol.toPrimitive, Symbol.toStringTag].some((key) =>
        Object.hasOwn(each, key),
      )
    ) {
      return true
    }
  }
  return types.isBoxedPrimitive(object)
}

/** An object with no fields of its own keeps its state elsewhere, and a copy would have none of it. */
function shallowCopyOf(source: object): object {
  if (Object.keys(source).length === 0) return source
  return Object.create(Object.getPrototypeOf(source), Object.getOwnPropertyDescriptors(source))
}

function define(object: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  Object.defineProperty(object, key, { ...descriptor, configurable: true })
}
