import { toAmount } from '@gaugekit/gauge/internal/figures'
import { checkDepth } from './depth'
import { Link, type Measure, type Phase } from './link'
import { Roster } from './roster'
import { Tally } from './tally'
import { ALMOST_DONE, type Count, Work } from './work'

/** The members that a map is going to have. They are alike, and are not listed once they finish. */
export interface Plan {
  /** Infinity where the number is not known. */
  units: number
  /** The members' total weight, if that is known ahead. */
  weight: number | undefined
  /** The word after their count. */
  unit?: string | undefined
  /** The milliseconds that the members have taken which ran to their end, and what those weigh. */
  spent?: { milliseconds: number; weight: number }
}

const MAX_FINISHED = 10_000
/** A group that nobody reads recounts itself at this many stale links, so that finished members can be freed. */
const MAX_QUEUE_LENGTH = 256

// Most groups never get a member, and share these empty objects until they do.
const NO_TALLY = new Tally()
const NO_ROSTER = new Roster(0)

export class Group extends Work {
  /** The sums over every member that the group has had. */
  allTime = NO_TALLY
  /**
   * The sums over the members of this round, which a row shows. In the first round it is the same object as
   * `allTime`.
   */
  tally = NO_TALLY
  roster = NO_ROSTER
  newest: Link | undefined
  plan: Plan | undefined
  /** The group has been finished, and passes on no more events from below. */
  closed = false
  override height = 1

  #queue: Link[] | undefined
  #round = 0

  add(work: Work, givenWeight: unknown, unit: object = work.owner): void {
    if (work.isGroup()) checkDepth(this, work)
    const { events } = this
    if (!this.callbackRunning) events.root.fraction()
    else if (this.#queue && this.#queue.length >= MAX_QUEUE_LENGTH) this.fraction()
    this.#prepareForMembers()
    this.#joinRound()
    const link = new Link(work, this, unit, Math.max(0, toAmount(givenWeight)) || 1)
    this.allTime.admit(link)
    if (this.tally !== this.allTime) this.tally.admit(link)
    this.newest = link
    // Counting the work before it joins also ends any shortcut to its old root.
    work.fraction()
    work.shortcut = undefined
    work.link = link
    if (work.isGroup()) work.#round = events.rests
    this.enqueue(link)
    if (!this.closed) this.announce(work.owner.name)
    events.changed(work)
  }

  /** The link has turned stale. */
  enqueue(link: Link): void {
    if (this.#queue) this.#queue.push(link)
    else this.#queue = [link]
    this.markStale()
  }

  finish(): void {
    const cutShort = this.outcome === 'failed' || this.outcome === 'stopped'
    this.closed = true
    for (const { work } of this.members()) {
      if (cutShort && work.fraction() < 1) work.end('stopped')
      else work.owner.finish?.()
    }
    this.callbackRunning = false
    this.changed()
  }

  /** The links that are still listed, oldest first. */
  members(): Link[] {
    this.fraction()
    return this.roster.all()
  }

  fraction(): number {
    if (this.#queue) this.#recount(this.#queue)
    const tally = this.allTime
    const settled = tally.finished === tally.units && !this.callbackRunning
    if (settled && (this.closed || tally.units > 0)) return 1
    if (tally.begun === 0) return 0
    const fraction = tally.weightDone / this.plannedWeight(tally)
    return fraction > 0 ? Math.min(fraction, ALMOST_DONE) : 0
  }

  /** Whether the group has no member that is still to finish. */
  get isIdle(): boolean {
    return this.fraction() === 1 || this.allTime.units === 0
  }

  /** The total weight that the members will have. Future members are assumed to be like those so far. */
  plannedWeight({ units, weight }: Tally = this.tally): number {
    const { plan } = this
    if (!plan || plan.units <= units) return weight
    return plan.weight ?? (units === 0 ? plan.units : (weight / units) * plan.units)
  }

  phase(): Exclude<Phase, 'finished'> {
    if (this.callbackRunning || this.roster.running.size > 0 || this.tally.finished > 0) return 'running'
    return this.roster.unsized.size > 0 ? 'unsized' : 'waiting'
  }

  override measure(): Measure {
    if (this.allTime.units > 0) return this.bytes() ?? 'other'
    return this.callbackRunning || this.link?.group.plan ? 'untold' : 'other'
  }

  /** The sum of its members' bytes, if some count bytes and none counts something else. */
  bytes(): Count | undefined {
    const { tally, plan } = this
    if (tally.countingBytes === 0 || tally.countingOther > 0) return undefined
    const allSized = tally.sized >= Math.max(tally.units, plan?.units ?? 0)
    // If the weights have equalled the byte sizes so far, the weights are sizes, and give the total ahead.
    const weighsBytes = tally.sized > 0 && Math.abs(tally.sizedWeight - tally.bytesTotal) < 1
    // The members of a stopped map count as ended, but those that never began still belong to its total.
    const wasStopped =
      this.outcome === 'stopped' &&
      tally.bytesWeight > 0 &&
      Math.abs(tally.bytesWeight - tally.bytesTotal) < 1
    const planned = wasStopped || (weighsBytes && !allSized) ? plan?.weight : undefined
    const total = planned ?? (allSized ? tally.bytesTotal : undefined)
    return { done: tally.bytesDone, total, unit: 'bytes', resumed: tally.bytesResumed }
  }

  /** How many members have finished, less those that were stopped. */
  countOfMembers(): Count | undefined {
    const { tally, plan } = this
    const total = Math.max(tally.units, plan?.units ?? 0)
    if (total === 0) return undefined
    return {
      done: tally.finished - tally.stopped,
      total: total < Infinity ? total : undefined,
      unit: plan?.unit,
    }
  }

  override poll(): void {
    this.fraction()
    for (const { work } of this.roster.polled) work.poll()
  }

  protected get maxFinished(): number {
    return this.plan ? 0 : MAX_FINISHED
  }

  /** Lets go of members that have all ended or moved away. Their sums stay. */
  protected releaseLinks(): void {
    if (!this.newest) return
    this.fraction()
    this.roster = new Roster(this.maxFinished)
    this.newest = undefined
  }

  /** Starts again as if it had never had a member. They have all ended or moved away. */
  protected forgetMembers(): void {
    this.releaseLinks()
    if (this.allTime !== NO_TALLY) this.tally = this.allTime = new Tally()
  }

  #prepareForMembers(): void {
    if (this.allTime !== NO_TALLY) return
    this.tally = this.allTime = new Tally()
    this.roster = new Roster(this.maxFinished)
  }

  #recount(links: Link[]): void {
    this.#queue = undefined
    for (const link of links) this.#recountOne(link)
    this.polled = this.roster.polled.size > 0
    if (!this.link && !this.callbackRunning) this.events.idle = this.allTime.finished === this.allTime.units
  }

  #recountOne(link: Link): void {
    const { work, phase: before } = link
    work.shortcut = undefined
    const fraction = work.claimedFraction()
    const phase = fraction === 1 ? 'finished' : work.phase()
    if (before === 'finished' && phase !== before) this.#reopen(link)
    if (before) this.#count(link, -1)
    link.fraction = fraction
    link.phase = phase
    link.failed = work.outcome === 'failed' && !work.recoverable
    link.stopped = work.outcome === 'stopped' && phase === 'finished'
    link.skipped = work.outcome === 'skipped'
    link.measure = work.measure()
    link.stale = false
    // An attempt that failed is no progress, and no longer part of the task that went on without it.
    if (this.callbackRunning && work.recoverable && work.outcome === 'failed') this.#withdraw(link)
    this.#count(link, 1)
    if (phase !== before) this.roster.move(link, before, phase)
    if (work.polled) this.roster.polled.add(link)
    else if (this.polled) this.roster.polled.delete(link)
  }

  #count(link: Link, sign: 1 | -1): void {
    if (!link.roundTally) return
    this.allTime.count(link, sign)
    if (link.roundTally !== this.allTime) link.roundTally.count(link, sign)
  }

  #withdraw(link: Link): void {
    if (link.roundTally) for (const tally of new Set([this.allTime, link.roundTally])) tally.admit(link, -1)
    link.roundTally = undefined
  }

  #reopen(link: Link): void {
    this.#joinRound()
    if (!link.roundTally || link.roundTally === this.tally) return
    link.roundTally = this.tally
    link.roundTally.admit(link)
    link.roundTally.count(link, 1)
  }

  /** The first work that reaches the group after the tree was idle restarts the count on the group's row. */
  #joinRound(): void {
    const { events, tally } = this
    events.wake()
    const round = this.link ? events.rests : events.round
    if (this.#round === round) return
    this.#round = round
    if (tally.units > 0 && tally.finished === tally.units) this.tally = new Tally()
  }
}
