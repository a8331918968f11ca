import { Feed } from './feed'
import type { Group } from './group'

/** The public object that some work belongs to. */
export interface Owner {
  name?: string | undefined
  emit(event: 'change', name: string | undefined, completed: number, tracker: this): unknown
  listenerCount(event: 'change'): number
  finish(): void
}

/** `unsized` work has no total and no progress yet, so it may be running or not. */
export type Phase = 'waiting' | 'unsized' | 'running' | 'finished'

/** One piece of work as a member of one group, and what that group last counted for it. */
export interface Link {
  readonly work: Work
  readonly group: Group
  /** The object that was added, which for a stream is not the work's owner. */
  readonly unit: object
  readonly weight: number
  readonly index: number
  /** The same work's link to another group. */
  readonly next: Link | undefined
  fraction: number
  phase: Phase
  failed: boolean
  /** The work has changed since it was counted, and the link is in its group's queue. */
  stale: boolean
}

export const ALMOST_DONE = 1 - Number.EPSILON / 2

/**
 * A node of the tree. An update marks the path to the root as stale, once; a read recounts only what is
 * marked. So neither depends on the number of siblings.
 */
export abstract class Work {
  readonly owner: Owner
  link: Link | undefined
  /** Set while the path is marked and nobody on it listens: an update then has only to be counted. */
  shortcut: Feed | undefined
  listened = false
  /** Known to be running, whatever its numbers say. It stays short of 1 until it is finished. */
  held = false
  failed = false
  /** Its value can change with no update, so its links stay stale. */
  volatile = false
  /** Levels of groups in it, itself included. */
  height = 0

  #feed: Feed | undefined

  constructor(owner: Owner) {
    this.owner = owner
  }

  /** From 0 to 1, and exactly 1 when finished. */
  abstract fraction(): number

  /** Valid after a call to `fraction`. */
  abstract phase(): Exclude<Phase, 'finished'>

  /** The feed of the tree that it is in. */
  get feed(): Feed {
    let root: Work = this
    while (root.link) root = root.link.group
    root.#feed ??= new Feed()
    return root.#feed
  }

  /** Its name, or that of the nearest group that has one. */
  get label(): string | undefined {
    let work: Work = this
    while (!work.owner.name && work.link) work = work.link.group
    return work.owner.name
  }

  listen(): void {
    this.listened = true
    this.shortcut = undefined
    // A recount takes the shortcuts below away too.
    this.fraction()
  }

  /** With `rethrown`, the error also reaches the program. */
  fail(error: unknown, rethrown: boolean): void {
    if (this.failed) return
    this.failed = true
    this.feed.failures++
    this.feed.onFailure?.(this, error, rethrown)
    this.owner.finish()
  }

  changed(name = this.owner.name): void {
    this.markStale()
    this.announce(name)
    this.feed.changed(this)
  }

  protected progressed(): void {
    this.markStale()
    const { feed } = this
    if (this.#isHeard()) this.announce(this.owner.name)
    else this.shortcut = feed
    feed.progressed(this)
  }

  protected markStale(): void {
    for (let link = this.link; link; link = link.next) {
      if (link.stale) continue
      link.stale = true
      link.group.queue.push(link)
      link.group.markStale()
    }
  }

  protected announce(name: string | undefined): void {
    const { owner } = this
    const known = name || owner.name
    if (this.listened) {
      this.listened = owner.listenerCount('change') > 0
      owner.emit('change', known, this.fraction(), owner)
    }
    for (let link = this.link; link; link = link.next) {
      if (!link.group.closed) link.group.announce(known)
    }
  }

  #isHeard(): boolean {
    for (let work: Work | undefined = this; work; work = work.link?.group) {
      if (work.listened || work.link?.next) return true
    }
    return false
  }
}
