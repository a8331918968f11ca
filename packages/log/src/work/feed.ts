import type { Work } from './work'

/** Whoever shows a tree. */
export interface Watcher {
  /** Some work moved on. Gives the number of such updates that may now go unreported. */
  progressed(): number
  /** Some work was added, resized or finished. */
  changed(): void
}

const UNWATCHED = 1_000_000

/** The root's end of a tree: every update arrives here, and most are only counted. */
export class Feed {
  /** The work that changed last, until the watcher takes it. */
  latest: Work | undefined
  failures = 0
  onFailure: ((work: Work, error: unknown, rethrown: boolean) => void) | undefined

  #watcher: Watcher | undefined
  #unreported = 0

  watch(watcher: Watcher | undefined): void {
    this.#watcher = watcher
    this.#unreported = 0
    this.latest = undefined
  }

  progressed(work: Work): void {
    // Storing an object costs more than comparing it.
    if (this.latest !== work) this.latest = work
    if (this.#unreported-- <= 0) this.#unreported = this.#watcher?.progressed() ?? UNWATCHED
  }

  changed(work: Work): void {
    this.latest = work
    this.#unreported = 0
    this.#watcher?.changed()
  }
}
