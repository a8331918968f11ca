import type { Work } from './work'

/** Whoever shows a tree. */
export interface Watcher {
  /** A count has moved on. Returns the number of such updates that may now go unreported. */
  progressed(): number
  /** Some work was added, resized or ended. */
  changed(work: Work): void
  /** Whether the tree, which is idle, has been so for long enough to be seen. */
  hasRested?(): boolean
}

const UNWATCHED = 1_000_000

/** The root's end of a tree: every update arrives here, and most are only counted. */
export class TreeEvents {
  /** The work that changed last, until the watcher takes it. */
  latest: Work | undefined
  /** `fromCallback` says that the error also reaches the user's code. */
  onFailure: ((work: Work, error: unknown, fromCallback: boolean) => void) | undefined

  /** A round lasts from when work comes to an idle tree until the tree is idle again. */
  round = 0
  /**
   * The number of rounds that began after a visible pause. Groups below the root count by these, so that setting up a
   * group is one job.
   */
  rests = 0
  /** What went wrong in this round, apart from errors that a task has recovered from. */
  trouble: 'failed' | 'stopped' | undefined
  /** The root sets this at each recount. */
  idle = true

  readonly root: Work

  #watcher: Watcher | undefined
  #unreported = 0

  constructor(root: Work) {
    this.root = root
  }

  watch(watcher: Watcher | undefined): void {
    this.#watcher = watcher
    this.#unreported = 0
    this.latest = undefined
  }

  /** Some work is about to be added or reopened. */
  wake(): void {
    if (!this.idle) return
    this.idle = false
    this.round++
    if (this.#watcher?.hasRested?.() ?? true) this.rests++
    this.trouble = undefined
  }

  progressed(work: Work): void {
    // Storing an object costs more than comparing it.
    if (this.latest !== work) this.latest = work
    if (this.#unreported-- <= 0) this.#unreported = this.#watcher?.progressed() ?? UNWATCHED
  }

  changed(work: Work): void {
    this.latest = work
    this.#unreported = 0
    this.#watcher?.changed(work)
  }
}
