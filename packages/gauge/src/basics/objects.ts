export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Assigns a property that is not enumerable, so that `inspect` and a spread skip it. */
export function setHidden(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, configurable: true })
}
