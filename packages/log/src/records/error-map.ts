/** A note for each error that is on its way up through tasks. It keeps no error alive, and takes what is no object too. */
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
