import type { Link, Phase } from './link'

/** A group's members, by phase, so that a frame or a poll visits only those that concern it. */
export class Roster {
  readonly waiting = new Set<Link>()
  readonly unsized = new Set<Link>()
  readonly running = new Set<Link>()
  /** Only the latest finished members, so that a program which runs for months does not keep them all. */
  readonly finished = new Set<Link>()
  /** The members that can change without telling. */
  readonly polled = new Set<Link>()

  readonly #maxFinished: number
  /** The iterator is kept, because a new one would have to step over every deleted entry. */
  #oldest: Iterator<Link> | undefined

  constructor(maxFinished: number) {
    this.#maxFinished = maxFinished
  }

  move(link: Link, from: Phase | undefined, to: Phase): void {
    if (from) this[from].delete(link)
    if (to === 'finished' && this.#maxFinished === 0) return
    this[to].add(link)
    if (this.finished.size <= this.#maxFinished) return
    this.#oldest ??= this.finished.values()
    this.finished.delete(this.#oldest.next().value)
  }

  unfinished(): Link[] {
    return inOrder([...this.waiting, ...this.unsized, ...this.running])
  }

  all(): Link[] {
    return inOrder([...this.finished, ...this.unfinished()])
  }
}

function inOrder(links: Link[]): Link[] {
  return links.sort((a, b) => a.index - b.index)
}
