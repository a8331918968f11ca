/** A sample's weight falls to 1/e in this many milliseconds, or in a few steps where steps are slower. */
const MEMORY = 3000
const STEPS_REMEMBERED = 3
/** A jump this soon after the start is where the work resumed, not its speed. */
const SETTLING = 75
/** A process that takes no sample for this long, and for a few of its usual steps, was stopped or asleep. */
const MIN_ABSENCE_MS = 1000
const STEPS_IN_ABSENCE = 2.5
/** Absences that keep coming back are blocking steps of the work, so only this many in a row are left out. */
const MAX_ABSENCES = 2
/** Work has stalled once it has not moved for this long, and for a few of its usual gaps. */
const MIN_STALL_MS = 5000
const GAPS_IN_STALL = 3

/** Estimates a rate from samples of a count, each weighted by the time that it covers. */
export class Meter {
  readonly #startedAt: number
  #changedAt: number
  #done: number
  /** The usual time between changes, which tells a stall from slow steps. */
  #gap = 0
  #weightedRate = 0
  #weight = 0
  #sampledAt: number
  #absence = { endedAt: 0, length: 0, inARow: 0 }

  constructor(done: number, now: number) {
    this.#done = done
    this.#startedAt = now
    this.#changedAt = now
    this.#sampledAt = now
  }

  /** Takes a sample, and gives the rate per second, if it is known yet. */
  sample(done: number, now: number): number | undefined {
    if (this.#wasAbsent(now)) {
      // Whatever was done in that time is left out with it.
      this.#changedAt = done === this.#done ? this.#changedAt + (now - this.#sampledAt) : now
      this.#done = done
    }
    this.#sampledAt = now
    const span = now - this.#changedAt
    if (done < this.#done || now - this.#startedAt < SETTLING) {
      if (done !== this.#done) this.#changedAt = now
      this.#done = done
    } else if (done > this.#done && span > 0) {
      this.#fold((done - this.#done) / span, span)
      this.#done = done
      this.#changedAt = now
    }
    if (this.#weight === 0) return undefined
    const overdue = Math.max(0, now - this.#changedAt - 2 * this.#gap)
    return (this.#weightedRate / this.#weight) * Math.exp(-overdue / this.#memory()) * 1000
  }

  /** The seconds for which the work has not moved, if that is long for it. Work that never has moved has no usual gap. */
  stalledFor(now: number): number | undefined {
    const still = now - this.#changedAt
    return this.#weight > 0 && still >= Math.max(MIN_STALL_MS, GAPS_IN_STALL * this.#gap)
      ? still / 1000
      : undefined
  }

  /** No clock tells a stop from a long system call, and SIGSTOP cannot be heard, so the samples have to show it. */
  #wasAbsent(now: number): boolean {
    const length = now - this.#sampledAt
    if (this.#weight === 0 || length <= Math.max(MIN_ABSENCE_MS, STEPS_IN_ABSENCE * this.#gap)) return false
    const last = this.#absence
    const repeats = this.#sampledAt - last.endedAt < 4 * last.length && length < 4 * last.length
    this.#absence = { endedAt: now, length, inARow: repeats ? last.inARow + 1 : 1 }
    return this.#absence.inARow <= MAX_ABSENCES
  }

  #memory(): number {
    return Math.max(MEMORY, STEPS_REMEMBERED * this.#gap)
  }

  #fold(rate: number, span: number): void {
    const kept = Math.exp(-span / this.#memory())
    this.#gap = this.#weight === 0 ? span : 0.7 * this.#gap + 0.3 * span
    this.#weightedRate = this.#weightedRate * kept + rate * (1 - kept)
    // Dividing by the weight gathered so far keeps the first seconds from reading slow.
    this.#weight = this.#weight * kept + (1 - kept)
  }
}

export function secondsLeft(remaining: number, rate: number | undefined): number | undefined {
  return rate && remaining > 0 ? remaining / rate : undefined
}
