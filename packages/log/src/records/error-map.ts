/** A map from errors to notes. It keeps no error alive, and also accepts thrown values that are not objects. */
export class ErrorMap<Note> {
  readonly #notes = new WeakMap<object, Note>()
  #lastPrimitive: { error: unknown; note: Note } | undefined

  get(error: unknown): Note | undefined {
    if (Object(error) === error) return this.#notes.get(error as object)
    const last = this.#lastPrimitive
    return last && Object.is(last.error, error) ? last.note : undefined
  }

  set(error: unknown, note: Note): void {
    if (Object(error) === error) this.#notes.set(error as object, note)
    else this.#lastPrimitive = { error, note }
  }
}
