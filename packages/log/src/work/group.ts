import { toAmount } from '@gaugekit/gauge/internal/figures'
import { Sum } from './sum'
import { ALMOST_DONE, type Link, type Phase, Work } from './work'

const DEEPEST = 1000

export class Group extends Work {
  readonly links = new Set<Link>()
  /** The links that get a row, kept apart so that a frame need not walk the others. */
  readonly running = new Set<Link>()
  readonly unsized = new Set<Link>()
  /** The stale links. */
  queue: Link[] = []
  newest: Link | undefined
  units = 0
  finishedUnits = 0
  failedUnits = 0
  weight = 0
  /** How many units of weight 1 it will come to have. Infinity where that is not known. */
  expected = 0
  /** It has been finished, and passes on no more events from below. */
  closed = false
  override height = 1

  readonly #sum = new Sum()
  #begunUnits = 0

  /** Valid after a call to `fraction`. */
  get weightDone(): number {
    return this.#sum.value
  }

  add(work: Work, givenWeight: unknown, unit: object = work.owner): void {
    if (work instanceof Group) this.#makeRoomFor(work)
    const weight = Math.max(0, toAmount(givenWeight)) || 1
    const index = this.units++
    const link: Link = {
      work,
      group: this,
      unit,
      weight,
      index,
      next: work.link,
      fraction: 0,
      phase: 'waiting',
      failed: false,
      stale: true,
    }
    work.link = link
    this.links.add(link)
    this.newest = link
    this.weight += weight
    this.queue.push(link)
    // Counting it now also ends any shortcut that led to its old root.
    if (work.shortcut || work instanceof Group) work.fraction()
    work.shortcut = undefined
    this.markStale()
    if (!this.closed) this.announce(work.owner.name)
    this.feed.changed(work)
  }

  /** Lets go of finished work. Its weight and its count stay. */
  forget({ link }: Work): void {
    this.fraction()
    if (link) this.links.delete(link)
  }

  finish(): void {
    this.closed = true
    this.held = false
    this.expected = 0
    for (const { work } of this.links) work.owner.finish()
    this.changed()
  }

  fraction(): number {
    if (this.queue.length > 0) this.#recount()
    if (this.finishedUnits === this.units && this.units >= Math.max(1, this.expected) && !this.held) return 1
    if (this.#begunUnits === 0) return 0
    const fraction = this.weightDone / Math.max(this.weight, this.expected)
    return fraction > 0 ? Math.min(fraction, ALMOST_DONE) : 0
  }

  phase(): Exclude<Phase, 'finished'> {
    if (this.held || this.running.size > 0 || this.finishedUnits > 0) return 'running'
    return this.unsized.size > 0 ? 'unsized' : 'waiting'
  }

  #recount(): void {
    const links = this.queue
    this.queue = []
    for (const link of links) {
      const { work } = link
      work.shortcut = undefined
      const fraction = work.fraction()
      if (fraction !== link.fraction) {
        this.#sum.add(-link.weight * link.fraction)
        this.#sum.add(link.weight * fraction)
        this.#begunUnits += Number(fraction > 0) - Number(link.fraction > 0)
        link.fraction = fraction
      }
      this.#setPhase(link, fraction === 1 ? 'finished' : work.phase())
      if (work.failed && !link.failed) this.failedUnits++
      link.failed = work.failed
      link.stale = work.volatile
      if (link.stale) this.queue.push(link)
    }
    this.volatile = this.queue.length > 0
  }

  #setPhase(link: Link, phase: Phase): void {
    if (phase === link.phase) return
    this.#setOf(link.phase)?.delete(link)
    this.#setOf(phase)?.add(link)
    this.finishedUnits += Number(phase === 'finished') - Number(link.phase === 'finished')
    link.phase = phase
  }

  #setOf(phase: Phase): Set<Link> | undefined {
    return phase === 'running' ? this.running : phase === 'unsized' ? this.unsized : undefined
  }

  #makeRoomFor(group: Group): void {
    if (this.#depthBelow(group) + group.height > DEEPEST) {
      throw new RangeError(
        `Groups nest at most ${DEEPEST} deep, and "${group.owner.name ?? 'unnamed'}" would be deeper`,
      )
    }
    this.#raiseTo(group.height + 1)
  }

  /** The levels above this group. Throws if the newcomer is among them. */
  #depthBelow(newcomer: Group): number {
    if (newcomer === this) {
      throw new Error(`Cannot add group "${this.owner.name ?? 'unnamed'}" to a tree that already includes it`)
    }
    let depth = 0
    for (let link = this.link; link; link = link.next) {
      depth = Math.max(depth, link.group.#depthBelow(newcomer) + 1)
    }
    return depth
  }

  #raiseTo(height: number): void {
    if (height <= this.height) return
    this.height = height
    for (let link = this.link; link; link = link.next) link.group.#raiseTo(height + 1)
  }
}
