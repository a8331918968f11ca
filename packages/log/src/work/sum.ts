/** A running sum that keeps what each addition rounds away (Neumaier), so that it does not drift. */
export class Sum {
  #rounded = 0
  #remainder = 0

  get value(): number {
    return this.#rounded + this.#remainder
  }

  add(term: number): void {
    const before = this.#rounded
    this.#rounded += term
    this.#remainder +=
      Math.abs(before) >= Math.abs(term) ? before - this.#rounded + term : term - this.#rounded + before
  }
}
