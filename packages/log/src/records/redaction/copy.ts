import { inspect, types } from 'node:util'
import { isError, read } from '../errors'
import { standIn } from '../message'
import { MASK, type Secrets } from './secrets'

const DEEPEST = 128
const SECRET_KEY = /(?:^|[-_:])(?:authorization|_authToken|_auth|_password)$/i
const EVERYTHING = { depth: 16, maxArrayLength: null, maxStringLength: null }

/**
 * Copies values with their secrets hidden. That has to come before formatting, which escapes, splits and
 * shortens strings until a secret in them no longer matches.
 */
export class Copier {
  readonly #secrets: Secrets
  readonly #copies = new Map<object, unknown>()

  constructor(secrets: Secrets) {
    this.#secrets = secrets
  }

  copy(value: unknown, depth = 0): unknown {
    if (typeof value === 'string') return this.#secrets.hide(value)
    if (typeof value === 'symbol' || typeof value === 'function') return this.#keepIfClean(value)
    if (typeof value !== 'object' || value === null) return value
    if (this.#copies.has(value)) return this.#copies.get(value)
    try {
      return depth < DEEPEST ? this.#copyObject(value, depth + 1) : standIn('[Object]')
    } catch {
      return standIn('[Object]')
    }
  }

  #copyObject(source: object, depth: number): unknown {
    const remember = <Copy>(copy: Copy): Copy => {
      this.#copies.set(source, copy)
      return copy
    }
    if (Array.isArray(source)) {
      const copy = remember(new Array<unknown>(source.length))
      // Raw headers are a name, then a value.
      source.forEach((value, index) => {
        copy[index] = this.#copyEntry(source[index - 1], value, depth)
      })
      return copy
    }
    if (types.isMap(source)) {
      const copy = remember(new Map())
      for (const [key, value] of source) copy.set(this.copy(key, depth), this.#copyEntry(key, value, depth))
      return copy
    }
    if (types.isSet(source)) {
      const copy = remember(new Set())
      for (const value of source) copy.add(this.copy(value, depth))
      return copy
    }
    if (isError(source)) return this.#copyError(source, remember(new Error()), depth)
    if (read(source, 'password') && read(source, Symbol.toStringTag) === 'URL') {
      return remember(standIn(this.#secrets.hide(String(source))))
    }
    if (formatsItself(source)) return remember(this.#keepIfClean(source))
    return this.#copyFields(source, remember(Object.create(Object.getPrototypeOf(source))), depth)
  }

  #copyError(source: Error, copy: Error, depth: number): object {
    Object.setPrototypeOf(copy, Object.getPrototypeOf(source))
    // These may be getters that work only on the original.
    for (const key of ['name', 'message', 'stack', 'code', 'cause']) {
      if (key in source) define(copy, key, this.copy(read(source, key), depth), false)
    }
    return this.#copyFields(source, copy, depth)
  }

  #copyFields(source: object, copy: object, depth: number): object {
    const isParsedUrl = Object.hasOwn(source, 'href')
    for (const key of Reflect.ownKeys(source)) {
      const value = read(source, key)
      const safe =
        isParsedUrl && value && (key === 'auth' || key === 'password')
          ? MASK
          : this.#copyEntry(key, value, depth)
      const enumerable = Object.prototype.propertyIsEnumerable.call(source, key)
      define(copy, typeof key === 'string' ? this.#secrets.hide(key) : key, safe, enumerable)
    }
    return copy
  }

  #copyEntry(key: unknown, value: unknown, depth: number): unknown {
    return value && typeof key === 'string' && SECRET_KEY.test(key) ? MASK : this.copy(value, depth)
  }

  /** For what cannot be copied field by field: itself if it holds no secret, else its masked text. */
  #keepIfClean(value: unknown): unknown {
    const isClean = (text: string): boolean => this.#secrets.hide(text) === text
    if (ArrayBuffer.isView(value)) {
      const text = Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString()
      return isClean(text) ? value : Buffer.from(this.#secrets.hide(text))
    }
    const shown = inspect(value, EVERYTHING)
    const clean = isClean(shown) && isClean(inspect(value, { ...EVERYTHING, customInspect: false }))
    return clean ? value : standIn(this.#secrets.hide(shown))
  }
}

/** Whether its look depends on more than its fields: a Date, a Buffer, a class with its own formatting. */
function formatsItself(object: object): boolean {
  if (inspect.custom in object || 'toJSON' in object) return true
  const prototype = Object.getPrototypeOf(object)
  const customString = prototype && Object.getPrototypeOf(prototype) && Object.hasOwn(prototype, 'toString')
  return Boolean(customString) || Object.prototype.toString.call(object) !== '[object Object]'
}

function define(object: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true })
}
