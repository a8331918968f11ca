/**
 * Makes a class's methods work without their object, as in `promise.catch(task.warn)`. Each is bound when it is first
 * read, so an object that uses none costs nothing.
 *
 * Getters could do that too, but test runners refuse to spy on a getter as a method. So the methods stay plain values,
 * and move behind a Proxy that only the first read reaches.
 */
export function bindMethodsOnRead(prototype: object, isInstance: (value: object) => boolean): void {
  const methods: Record<PropertyKey, unknown> = {}
  for (const key of Reflect.ownKeys(prototype)) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor
    if (key === 'constructor' || typeof descriptor.value !== 'function') continue
    Object.defineProperty(methods, key, descriptor)
    Reflect.deleteProperty(prototype, key)
  }
  const get = (_: object, key: PropertyKey, receiver: object): unknown => {
    const method = Reflect.get(methods, key, receiver)
    if (typeof method !== 'function' || !Object.hasOwn(methods, key) || !isInstance(receiver)) return method
    const bound = method.bind(receiver)
    Reflect.defineProperty(receiver, key, { value: bound, writable: true, configurable: true })
    return bound
  }
  Object.setPrototypeOf(prototype, new Proxy(methods, { get }))
}
