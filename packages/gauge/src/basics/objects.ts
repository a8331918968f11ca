export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Like an assignment, but `inspect` and a spread pass the property over, as they do a method. */
export function setHidden(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, configurable: true })
}
