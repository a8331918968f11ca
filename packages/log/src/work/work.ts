import type { Group } from './group'
import type { Link, Measure, Phase } from './link'
import { TreeEvents } from './tree-events'

/** The public object that some work belongs to. */
export interface Owner {
  name?: string | undefined
  finish?(): void
}

export type Outcome = 'done' | 'failed' | 'skipped' | 'stopped'

export interface Count {
  done: number
  total: number | undefined
  unit: string | undefined
  /** The part of `done` that was there at the start, as in a resumed download. It is no progress. */
  resumed?: number | undefined
}

export const ALMOST_DONE = 1 - Number.EPSILON / 2

/**
 * A node of the tree. An update marks the path to the root as stale, once; a read recounts only what is
 * marked. So neither depends on the number of siblings.
 */
export abstract class Work {
  readonly owner: Owner
  /** A group sets this when the work joins it. */
  link: Link | undefined
  /**
   * Set once the work's path to the root is marked stale and nobody on that path listens. An update then goes
   * straight to the root's events. The group clears it at the next recount.
   */
  shortcut: TreeEvents | undefined
  /** Is called for every change to this work or below it. Only `listen` sets it. */
  listener: ((name: string | undefined) => void) | undefined
  /** A task sets this while its callback or its source runs. The work then stays short of 1, whatever its numbers say. */
  callbackRunning = false
  /** Only `end` sets this. Work that just reaches its total has none, and can reopen. */
  outcome: Outcome | undefined
  /** The work failed inside a running task, whose callback has the error and may recover. */
  recoverable = false
  /** True while this work, or work below it, can change without an update. `poll` then checks. */
  polled = false
  /** The levels of groups in this work, itself included. */
  height = 0

  #events: TreeEvents | undefined

  constructor(owner: Owner) {
    this.owner = owner
  }

  /** From 0 to 1, and exactly 1 when finished. Call this first, because it brings every other reading up to date. */
  abstract fraction(): number

  /** The fraction that the work's groups count. Overridden when a Tracker subclass defines `completed()`. */
  claimedFraction(): number {
    return this.fraction()
  }

  abstract phase(): Exclude<Phase, 'finished'>

  /** Makes the work count as finished. */
  abstract finish(): void

  /** The work's own numbers, if it has any. After a stop or a failure, they are the numbers that it had reached. */
  count(): Count | undefined {
    return undefined
  }

  measure(): Measure {
    return 'other'
  }

  poll(): void {}

  /** `instanceof` would need Group, which needs this module. */
  isGroup(): this is Group {
    return this.height > 0
  }

  /** The events of the tree that this work is in. */
  get events(): TreeEvents {
    let root: Work = this
    while (root.link) root = root.link.group
    root.#events ??= new TreeEvents(root)
    return root.#events
  }

  /** The work's name, or else the name of the nearest group that has one. */
  get label(): string | undefined {
    let work: Work = this
    while (!work.owner.name && work.link) work = work.link.group
    return work.owner.name
  }

  /** Whether a task above this work is still running, so that the tree cannot be idle. */
  get insideTask(): boolean {
    let group = this.link?.group
    while (group && !group.callbackRunning) group = group.link?.group
    return group !== undefined
  }

  listen(listener: Work['listener']): void {
    this.listener = listener
    this.shortcut = undefined
    // A recount takes the shortcuts below away too.
    this.fraction()
  }

  /** The work runs from now until it is ended, whatever its numbers say. */
  begin(): void {
    this.callbackRunning = true
    this.changed()
  }

  /** The work will run from the moment that it joins a group. */
  beginOnJoining(): void {
    this.callbackRunning = true
  }

  /**
   * The first outcome stands, except that a failure is never dropped. `fromCallback` says that a callback settled
   * this way, so the user's code gets the error too.
   */
  end(outcome: Outcome, error?: unknown, fromCallback = false): void {
    if (this.outcome === 'failed' || (this.outcome && outcome !== 'failed')) return
    this.outcome = outcome
    if (outcome === 'failed' || outcome === 'stopped') {
      const { events } = this
      const isUpToTask = this.insideTask && (fromCallback || outcome === 'stopped')
      this.recoverable = isUpToTask && !this.link?.group.plan
      if (!isUpToTask && events.trouble !== 'failed') events.trouble = outcome
      if (outcome === 'failed') events.onFailure?.(this, error, fromCallback)
    }
    this.finish()
  }

  /** The work was added, resized or ended. */
  changed(name = this.owner.name): void {
    this.markStale()
    this.announce(name)
    this.events.changed(this)
  }

  /** The work's count has moved on. */
  protected progressed(): void {
    if (this.shortcut) {
      this.shortcut.progressed(this)
      return
    }
    this.markStale()
    const { events } = this
    if (this.#isHeard()) this.announce(this.owner.name)
    else this.shortcut = events
    events.progressed(this)
  }

  protected markStale(): void {
    for (let link = this.link; link; link = link.next) {
      if (link.stale) continue
      link.stale = true
      link.group.enqueue(link)
    }
  }

  protected announce(name: string | undefined): void {
    const known = name || this.owner.name
    this.listener?.(known)
    for (let link = this.link; link; link = link.next) {
      if (!link.group.closed) link.group.announce(known)
    }
  }

  #isHeard(): boolean {
    for (let work: Work | undefined = this; work; work = work.link?.group) {
      if (work.listener || work.link?.next) return true
    }
    return false
  }
}
