const MAX_VALUES = 100

/** A set that forgets its oldest values, so that a task which runs for months stays small. */
export class RecentValues {
  readonly #values = new Set<unknown>()

  has(value: unknown): boolean {
    return this.#values.has(value)
  }

  add(value: unknown): void {
    if (this.#values.size >= MAX_VALUES) this.#values.delete(this.#values.values().next().value)
    this.#values.add(value)
  }
}
