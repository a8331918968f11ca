import { Meter, type Reading, safeUnit, secondsLeft } from '@gaugekit/gauge/internal/figures'
import { Group } from '../work/group'
import { Item } from '../work/item'
import type { Work } from '../work/work'

/** Reads the numbers of the work that is in view, and keeps a meter for each. */
export class Readings {
  readonly #meters = new WeakMap<Work, Meter>()

  of(work: Work, now: number): Reading {
    const fraction = work.fraction()
    if (work instanceof Item) {
      const { total } = work
      const unit = safeUnit(work.unit)
      const done = total > 0 ? work.done : work.uncounted
      const rate = this.#rate(work, done, now)
      if (total === 0) return { done: done || undefined, unit, rate }
      return { done, total, unit, rate, completed: fraction, eta: secondsLeft(total - done, rate) }
    }
    if (!(work instanceof Group)) return { completed: fraction }

    const done = work.finishedUnits
    if (work.expected === Number.POSITIVE_INFINITY) return { done, rate: this.#rate(work, done, now) }
    // Measured in weight, which, unlike the fraction, does not fall when work is added.
    const weight = Math.max(work.weight, work.expected)
    if (weight === 0) return {}
    const rate = this.#rate(work, work.weightDone, now)
    return {
      done,
      total: Math.max(work.units, work.expected),
      completed: fraction,
      // Weight a second means something only where every unit weighs 1.
      rate: work.expected > 0 ? rate : undefined,
      eta: secondsLeft((1 - fraction) * weight, rate),
    }
  }

  #rate(work: Work, done: number, now: number): number | undefined {
    const meter = this.#meters.get(work) ?? new Meter(done, now)
    this.#meters.set(work, meter)
    return meter.sample(done, now)
  }
}
