import type { Source } from '../contract/types'

/** What the sources ask of their screen, taken together. */
export interface Needs {
  interval: number
  fixedFramerate: boolean
  cleanupOnExit: boolean
  intercept: boolean
}

const NO_NEEDS: Needs = { interval: Infinity, fixedFramerate: true, cleanupOnExit: false, intercept: false }

/** A screen's sources, in the order that they were first shown. Adding or removing one visits no other. */
export class SourceStack {
  /** The needs of a removed source still count, until the next call to `list`. */
  needs = NO_NEEDS

  readonly #sources = new Set<Source>()
  readonly #ranks = new WeakMap<Source, number>()
  #nextRank = 0
  #sorted: Source[] | undefined

  get size(): number {
    return this.#sources.size
  }

  add(source: Source): void {
    if (!this.#ranks.has(source)) this.#ranks.set(source, this.#nextRank++)
    this.needs = merge(this.size === 0 ? NO_NEEDS : this.needs, source)
    this.#sources.add(source)
    this.#sorted = undefined
  }

  remove(source: Source): void {
    this.#sources.delete(source)
    this.#sorted = undefined
  }

  clear(): void {
    this.#sources.clear()
    this.#sorted = []
    this.needs = NO_NEEDS
  }

  list(): Source[] {
    if (this.#sorted) return this.#sorted
    const rankOf = (source: Source): number => this.#ranks.get(source) ?? 0
    this.#sorted = [...this.#sources].sort((a, b) => rankOf(a) - rankOf(b))
    this.needs = this.#sorted.reduce(merge, NO_NEEDS)
    return this.#sorted
  }
}

function merge(needs: Needs, source: Needs): Needs {
  return {
    interval: Math.min(needs.interval, source.interval),
    fixedFramerate: needs.fixedFramerate && source.fixedFramerate,
    cleanupOnExit: needs.cleanupOnExit || source.cleanupOnExit,
    intercept: needs.intercept || source.intercept,
  }
}
