import { type Estimate, Estimator, type Reading, type Sample } from '@gaugekit/gauge/internal/figures'
import type { Group } from '../../work/group'
import { ALMOST_DONE, type Count, type Work } from '../../work/work'
import { unitOf } from '../words/labels'

/** Reads the numbers of the work that is in view, and keeps an estimator for each. */
export class Readings {
  /** A group can have two estimators at once: one for bytes, and one for its members. */
  readonly #countEstimators = new WeakMap<Work, Estimator>()
  readonly #memberEstimators = new WeakMap<Work, Estimator>()
  readonly #starts = new WeakMap<Work, number>()
  readonly #hide: (text: string) => string
  readonly #showsStalls: boolean

  /** With `showsStalls`, a stall takes the place of the rate. Otherwise the rate decays. */
  constructor(hide: (text: string) => string, showsStalls: boolean) {
    this.#hide = hide
    this.#showsStalls = showsStalls
  }

  /**
   * `startedAt` is when the work or its latest attempt began. The estimates start again when that changes.
   * `underWay` is the weight that running members have probably done, though they have not said so.
   */
  of(work: Work, now: number, startedAt?: number, underWay = 0): Reading {
    this.#noteStart(work, startedAt)
    const fraction = work.fraction()
    const count = work.count()
    if (count) return this.#ofCount(work, count, false, now)
    if (!work.isGroup()) return { completed: fraction }
    const bytes = work.bytes()
    if (bytes?.total) return this.#ofCount(work, bytes, true, now)
    const members = this.#ofMembers(work, now, underWay)
    if (!bytes) return members
    // Until the total is known, the bar and the time left still go by the members.
    const reading = { ...members, ...this.#ofCount(work, bytes, true, now), total: undefined }
    return reading.stalled ? { ...reading, eta: undefined } : reading
  }

  /** For work that says only what share of it is done. */
  ofFraction(work: Work, fraction: number, now: number, startedAt: number | undefined): Reading {
    this.#noteStart(work, startedAt)
    const sample = { done: fraction, remaining: 1 - fraction, unit: '%' }
    const { eta, stalled } = this.#estimate(this.#countEstimators, work, sample, now)
    return { completed: Math.min(fraction, ALMOST_DONE), eta, stalled: fraction < 1 ? stalled : undefined }
  }

  #noteStart(work: Work, startedAt: number | undefined): void {
    if (startedAt === undefined || startedAt === this.#starts.get(work)) return
    this.#starts.set(work, startedAt)
    this.#countEstimators.delete(work)
    // Members are counted from the start, even if their row comes later.
    this.#memberEstimators.set(work, Estimator.for(undefined, { done: 0, isSum: true }, startedAt))
  }

  #ofCount(work: Work, count: Count, isSum: boolean, now: number): Reading {
    const { done, total } = count
    const unit = unitOf(count.unit, this.#hide)
    const sample = { ...count, remaining: total && total - done, isSum }
    const estimate = this.#estimate(this.#countEstimators, work, sample, now)
    const stalled = done === total ? undefined : estimate.stalled
    if (!total) return { done: done || undefined, unit, rate: estimate.rate, stalled }
    // Work that still has a row has not finished, so it does not read 100%.
    const completed = Math.min(done / total, ALMOST_DONE)
    return { done, total, unit, completed, rate: estimate.rate, eta: estimate.eta, stalled }
  }

  /** Members take their time, so a group of them never reads `stalled`. */
  #ofMembers(group: Group, now: number, underWay: number): Reading {
    const { tally, plan } = group
    const count = group.countOfMembers()
    if (!count) return {}
    const { done, total } = count
    const unit = unitOf(count.unit, this.#hide)
    const estimate = (sample: Sample): Estimate =>
      this.#estimate(this.#memberEstimators, group, { ...sample, isSum: true, countsMembers: true }, now)
    if (total === undefined) return { done, unit, rate: estimate({ done }).rate }
    // The rate is measured in weight, which, unlike the fraction, does not fall when work is added.
    const weight = group.plannedWeight()
    const weightDone = tally.weightDone - tally.stoppedWeight
    const { rate, eta } = estimate({
      done: weightDone - tally.skippedWeight + underWay,
      remaining: weight - tally.weightDone - underWay,
    })
    return {
      done,
      total,
      unit,
      completed: Math.min(Math.max(weightDone / weight, 0), ALMOST_DONE),
      // Weight a second means something only where every unit weighs 1.
      ...(plan && weight === total && { rate }),
      eta,
    }
  }

  #estimate(estimators: WeakMap<Work, Estimator>, work: Work, sample: Sample, now: number): Estimate {
    const estimator = Estimator.for(estimators.get(work), sample, now)
    estimators.set(work, estimator)
    const { rate, eta, stalled } = estimator.sample(sample, now)
    return this.#showsStalls && stalled ? { stalled } : { rate, eta }
  }
}
