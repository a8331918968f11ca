/// <reference types="node" preserve="true" />

import type { EventEmitter } from 'node:events'
import { node } from '@gaugekit/gauge/internal/basics'
import type { Work } from '../../work/work'

/** The key of a tracker's node in the tree. A symbol, so that no custom level can take its name. */
export const WORK = Symbol('work')
/** The key of the Factory that makes a group's members. */
export const FACTORY = Symbol('factory')

type Listener = Parameters<EventEmitter['on']>[1]

export type ChangeListener<Tracker> = (name: string | undefined, completed: number, tracker: Tracker) => void

/** The work whose change is being announced now. Any other `change` event was emitted by a subclass. */
export const announcing: { work: Work | undefined } = { work: undefined }

let lastId = 0

export abstract class TrackerBase extends node.events.EventEmitter {
  /** A number that no other tracker has. */
  readonly id: number = ++lastId
  /** The name on the tracker's row and in its `change` events. */
  name: string | undefined
  abstract readonly [WORK]: Work

  /** Makes a tracker with this name. */
  constructor(name?: string) {
    super()
    this.name = name
  }

  /** The progress, from 0 to 1. */
  completed(): number {
    this[WORK].poll()
    return this[WORK].fraction()
  }

  /** Counts all the work as done. */
  abstract finish(): void

  /** Ends the tracker as a failure, and does not throw. Under a logger, an error line is printed. */
  fail(error?: unknown): void {
    this[WORK].end('failed', error)
  }

  // Updates emit no events while nobody listens, so the tree has to know of each new listener.
  override on(event: 'change', listener: ChangeListener<this>): this
  override on(event: string | symbol, listener: Listener): this
  override on(event: string | symbol, listener: Listener): this {
    if (event === 'change') this.#listen()
    return super.on(event, listener)
  }

  override addListener(event: string | symbol, listener: Listener): this {
    return this.on(event, listener)
  }

  override prependListener(event: string | symbol, listener: Listener): this {
    if (event === 'change') this.#listen()
    return super.prependListener(event, listener)
  }

  #listen(): void {
    const work = this[WORK]
    const emitChange = (name: string | undefined): void => {
      if (this.listenerCount('change') === 0) work.listener = undefined
      const wasAnnouncing = announcing.work
      announcing.work = work
      try {
        this.emit('change', name, work.claimedFraction(), this)
      } finally {
        announcing.work = wasAnnouncing
      }
    }
    work.listen(emitChange)
  }
}
