/** A sample's weight falls to 1/e in this many milliseconds, or in a few steps where steps are slower. */
const MEMORY = 3000
const STEPS_REMEMBERED = 3
/** A jump this soon after the start is where the work resumed, not its speed. */
const SETTLING = 75

/** Estimates a rate from samples of a count, each weighted by the time that it covers. */
export class Meter {
  readonly #startedAt: number
  #changedAt: number
  #done: number
  /** The usual time between changes, which tells a stall from slow steps. */
  #gap = 0
  #weightedRate = 0
  #weight = 0

  constructor(done: number, now: number) {
    this.#done = done
    this.#startedAt = now
    this.#changedAt = now
  }

  /** Takes a sample, and gives the rate per second, if it is known yet. */
  sample(done: number, now: number): number | undefined {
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
