/**
 * A property whose value is costly to make. The value is made at the first read. After that, or after an assignment,
 * the property is an ordinary data property, as in npmlog.
 */
export class LateProperty<Value> {
  /** The logger's own value, whatever has been assigned since. */
  made: Value | undefined

  readonly #owner: object
  readonly #name: string
  readonly #make: () => Value
  readonly #getter = (): Value | undefined => (this.#isPeeking ? this.made : this.#settle(this.own))
  #isPeeking = false

  constructor(owner: object, name: string, make: () => Value) {
    this.#owner = owner
    this.#name = name
    this.#make = make
  }

  get own(): Value {
    this.made ??= this.#make()
    return this.made
  }

  get descriptor(): PropertyDescriptor {
    return { get: this.#getter, set: (value) => this.#settle(value), enumerable: true, configurable: true }
  }

  /** Whether the user's code has put another value there, by any means. */
  get isReplaced(): boolean {
    // Every line asks, and looking up the property's descriptor would make an object each time.
    this.#isPeeking = true
    try {
      return (this.#owner as Record<string, unknown>)[this.#name] !== this.made
    } finally {
      this.#isPeeking = false
    }
  }

  #settle(value: Value): Value {
    Reflect.defineProperty(this.#owner, this.#name, { value, writable: true })
    return value
  }
}
