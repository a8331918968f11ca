import { Countdown } from './countdown'
import type { Reading } from './figures'
import { History } from './history'
import { Start } from './start'
import { Waves } from './waves'

/** After so many of the usual gaps between changes, a change is late, the process was away, or the work has stalled. */
const [GAPS_TO_LATE, GAPS_TO_ABSENCE, GAPS_TO_STALL] = [1.5, 2.5, 3]
/** The shown rate forgets in about this time. Until then it is close to the plain mean. */
const RATE_MEMORY_MS = 3000
/** A jump this soon after the start is where the work resumed, and not its speed. */
const SETTLING_MS = 99
/** Work has stalled once it has not moved for this long, and for three of its usual gaps. */
const MIN_STALL_MS = 5000
/** A process that takes no sample for this long, and for a few of its usual gaps, was stopped or asleep. */
const MIN_ABSENCE_MS = 1000
/** The first estimates are rough, so the shown time does not hold on to them. */
const MIN_CHANGES_TO_STEADY = 10

/** Where some work stands at one frame. */
export interface Sample {
  done: number
  /** The amount that is left, if the total is known. */
  remaining?: number | undefined
  unit?: string | undefined
  /** The part of `done` that was done already when the work, or a member of it, began. */
  resumed?: number | undefined
  /** The count is a sum over members. A sum falls when a member starts again, which is no new start for the whole. */
  isSum?: boolean
  /** The count is of members that have ended. They work from their start, so the wait for the first is part of the speed. */
  countsMembers?: boolean
}

export type Estimate = Pick<Reading, 'rate' | 'eta' | 'stalled'>

/** Estimates the rate and the time left from one sample a frame. docs/time-left.md explains the method. */
export class Estimator {
  #last: Sample
  #sampledAt: number
  #history = new History()
  /** The milliseconds for which the work has run, and for which it has not moved. Absences count in neither. */
  #age = 0
  #still = 0
  /** The usual milliseconds between changes. Of changes that come in bursts, it is the gap between the bursts. */
  #gap = 0
  /** Per millisecond: the rate over the latest changes, its moving average, and the rate that is expected from now on. */
  #recentRate = 0
  #rate = 0
  #forecast: number | undefined
  #start: Start | undefined
  #changes = 0
  readonly #waves = new Waves()
  readonly #countdown = new Countdown()
  readonly #absences = new Recurrence()
  readonly #stalls = new Recurrence()

  /** Returns the estimator to use for a sample: the previous one, or a new one if the work has started afresh. */
  static for(previous: Estimator | undefined, sample: Sample, now: number): Estimator {
    if (!previous) return new Estimator(sample, now)
    const last = previous.#last
    const isOtherKind = sample.unit !== last.unit || sample.isSum !== last.isSum
    const startsAgain = !sample.isSum && (sample.done < last.done || sample.resumed !== last.resumed)
    return isOtherKind || startsAgain ? new Estimator(sample, now) : previous
  }

  private constructor(first: Sample, now: number) {
    this.#last = first
    this.#sampledAt = now
  }

  sample(sample: Sample, now: number): Estimate {
    const span = now - this.#sampledAt
    // A second look in the same frame adds nothing. Any change counts at the next sample.
    if (span > 0) this.#record(sample, span, now)
    return this.#estimate(sample.remaining ?? 0)
  }

  #record(sample: Sample, span: number, now: number): void {
    const jump = (sample.resumed ?? 0) - (this.#last.resumed ?? 0)
    // Many small members may each begin with a small jump. Those jumps are the ordinary flow of the work.
    const amount = sample.done - this.#last.done - (jump > this.#rate * RATE_MEMORY_MS ? jump : 0)
    if (hasOtherTotal(sample, this.#last)) this.#countdown.forget()
    // The credit for running members may shrink. The work has not gone back then, and must not count twice.
    this.#last = sample.countsMembers && amount < 0 ? { ...this.#last, remaining: sample.remaining } : sample
    this.#sampledAt = now
    // No clock tells a stop from a long system call, and SIGSTOP cannot be caught, so the samples have to show it.
    const isLong =
      this.#forecast !== undefined && span > Math.max(MIN_ABSENCE_MS, GAPS_TO_ABSENCE * this.#gap)
    // Absences that keep coming are blocking steps of the work, so only two in a row are left out.
    if (isLong && this.#absences.count(now, span) <= 2) return
    this.#age += span
    this.#still += span
    if (amount > 0 && this.#age < SETTLING_MS) this.#still = 0
    else if (amount > 0) this.#addChange(amount)
    this.#rate += (this.#recentRate - this.#rate) * Math.min(1, span / Math.min(RATE_MEMORY_MS, this.#age))
  }

  #estimate(remaining: number): Estimate {
    if (this.#forecast === undefined) return {}
    const rate = this.#decayedRate * 1000
    // Between two changes the time left counts down, for as long as the next change is not late.
    const left =
      this.#waves.timeLeft(remaining, this.#still) ??
      remaining / this.#forecast - Math.min(this.#still, GAPS_TO_LATE * this.#gap)
    if (this.#changes < MIN_CHANGES_TO_STEADY) this.#countdown.forget()
    const shown = this.#countdown.follow(left > 0 && !this.#hasStalled ? left : undefined, this.#age)
    if (this.#hasStalled) return { rate, stalled: this.#still / 1000 }
    if (shown) return { rate, eta: shown / 1000 }
    // The work should have ended some time ago, so the rate has proved wrong.
    return remaining > 0 && this.#still >= MIN_STALL_MS ? {} : { rate }
  }

  get #hasStalled(): boolean {
    return this.#forecast !== undefined && this.#still >= Math.max(MIN_STALL_MS, GAPS_TO_STALL * this.#gap)
  }

  get #decayedRate(): number {
    const overdue = Math.max(0, this.#still - 2 * this.#gap)
    return this.#rate * Math.exp(-overdue / Math.max(RATE_MEMORY_MS, 3 * this.#gap))
  }

  #addChange(amount: number): void {
    this.#waves.add(this.#still, amount)
    this.#changes++
    if (this.#leavesOutStart(amount)) return
    const history = this.#history
    // One stall says nothing of the future. Stalls that keep coming are part of the work.
    const isOneOff = this.#hasStalled && this.#stalls.count(this.#age, this.#still) === 1
    const span = isOneOff ? this.#gap : this.#still
    history.add(span, amount)
    const rate = this.#forecast === undefined ? amount / span : this.#decayedRate
    this.#gap = Math.max(span, this.#gap - span)
    this.#still = 0
    this.#rate = rate
    this.#recentRate = history.recentRate(GAPS_TO_LATE * this.#gap)
    this.#forecast = history.lastingRate(this.#gap)
  }

  /** Notes a change. Returns true if the estimate now begins at the first change, because the wait for that was unlike the rest. */
  #leavesOutStart(amount: number): boolean {
    if (this.#forecast === undefined) {
      if (!this.#last.countsMembers) this.#start = new Start(this.#still)
      return false
    }
    const start = this.#start
    const verdict = start?.judge(this.#still, amount)
    if (verdict) this.#start = undefined
    if (!start || verdict !== 'unlike') return false
    this.#history = start.history
    this.#gap = start.longestGap
    this.#age = start.span
    this.#still = 0
    this.#rate = this.#recentRate = this.#forecast = start.history.recentRate(Infinity)
    this.#countdown.forget()
    return true
  }
}

function hasOtherTotal(one: Sample, other: Sample): boolean {
  const [a, b] = [one, other].map(({ done, remaining = 0 }) => done + remaining) as [number, number]
  return Math.abs(a - b) > 0.05 * a
}

/** Counts the pauses of about one length that come one after another. */
class Recurrence {
  #last = { endedAt: 0, length: 0, count: 0 }

  count(now: number, length: number): number {
    const last = this.#last
    const repeats = now - length - last.endedAt < 4 * last.length && length < 4 * last.length
    this.#last = { endedAt: now, length, count: repeats ? last.count + 1 : 1 }
    return this.#last.count
  }
}
