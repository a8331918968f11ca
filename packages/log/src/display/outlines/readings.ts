import { Meter, type Reading, secondsLeft } from '@gaugekit/gauge/internal/figures'
import type { Group } from '../../work/group'
import { ALMOST_DONE, type Count, type Work } from '../../work/work'
import { unitOf } from '../words/labels'

/** Reads the numbers of the work that is in view, and keeps a meter for each. */
export class Readings {
  /** A group can have two meters at once: one for bytes, and one for its members. */
  readonly #countMeters = new WeakMap<Work, Meter>()
  readonly #memberMeters = new WeakMap<Work, Meter>()

  readonly #attempts = new WeakMap<Work, object>()
  readonly #hide: (text: string) => string

  constructor(hide: (text: string) => string) {
    this.#hide = hide
  }

  /** The rates start again when `attempt` is another than before. */
  of(work: Work, now: number, attempt?: object): Reading {
    if (attempt && attempt !== this.#attempts.get(work)) {
      this.#attempts.set(work, attempt)
      this.#countMeters.delete(work)
      this.#memberMeters.delete(work)
    }
    const fraction = work.fraction()
    const count = work.count()
    if (count) return this.#ofCount(work, count, now)
    if (!work.isGroup()) return { completed: fraction }
    const bytes = work.bytes()
    if (bytes?.total) return this.#ofCount(work, bytes, now)
    const members = this.#ofMembers(work, now)
    // Until the total is known, the bar and the ETA still go by the members.
    return bytes ? { ...members, ...this.#ofCount(work, bytes, now), total: undefined } : members
  }

  /** Once some work has stalled, its rate and its ETA would be guesses. Only a count is called stalled: members take their time. */
  withStall(reading: Reading, work: Work, now: number): Reading {
    const ofCount = this.#countMeters.get(work)
    const stalled = (ofCount ?? this.#memberMeters.get(work))?.stalledFor(now)
    if (stalled === undefined) return reading
    const hasMore = reading.total === undefined || (reading.done ?? 0) < reading.total
    return {
      ...reading,
      ...('rate' in reading && { rate: undefined }),
      eta: undefined,
      stalled: ofCount && hasMore ? stalled : undefined,
    }
  }

  #ofCount(work: Work, { done, total, unit: given }: Count, now: number): Reading {
    const unit = unitOf(given, this.#hide)
    const rate = rateOf(this.#countMeters, work, done, now)
    if (!total) return { done: done || undefined, unit, rate }
    // Work that still has a row has not finished, so it does not read 100%.
    const completed = Math.min(done / total, ALMOST_DONE)
    return { done, total, unit, rate, completed, eta: secondsLeft(total - done, rate) }
  }

  #ofMembers(group: Group, now: number): Reading {
    const { tally, plan } = group
    const count = group.countOfMembers()
    if (!count) return {}
    const { done, total } = count
    if (total === undefined) return { done, rate: rateOf(this.#memberMeters, group, done, now) }
    // The rate is measured in weight, which, unlike the fraction, does not fall when work is added.
    const weight = group.plannedWeight()
    const weightDone = tally.weightDone - tally.stoppedWeight
    const rate = rateOf(this.#memberMeters, group, weightDone - tally.skippedWeight, now)
    return {
      done,
      total,
      completed: Math.min(Math.max(weightDone / weight, 0), ALMOST_DONE),
      // Weight a second means something only where every unit weighs 1.
      ...(plan && weight === total && { rate }),
      eta: secondsLeft(weight - tally.weightDone, rate),
    }
  }
}

function rateOf(meters: WeakMap<Work, Meter>, work: Work, done: number, now: number): number | undefined {
  const meter = meters.get(work) ?? new Meter(done, now)
  meters.set(work, meter)
  return meter.sample(done, now)
}
