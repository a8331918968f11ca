/** Before this many milliseconds, a member that had little to do would pass for the pace of all. */
const SETTLING = 500
/** An estimate from less of the work than this would be a guess. */
const LEAST_SHARE = 0.05
const MAX_GAP_MS = 2000
/** Once the next ending is this late, a rate would only tell how long the wait has been. */
const OVERDUE = 5000

/**
 * The pace of a few members, counted from their start. A meter needs many steps: two members that end a moment
 * apart, after seconds of work, would read as several a second.
 */
export class Pace {
  #done = 0
  #changedAfter = 0
  #sampledAfter = 0

  /** `elapsed` is in milliseconds from the members' start. */
  sample(done: number, left: number, elapsed: number): { rate?: number; eta?: number | undefined } {
    if (done !== this.#done) {
      this.#done = done
      // After a long gap between samples, nothing tells when in it the change came.
      this.#changedAfter = elapsed - this.#sampledAfter > MAX_GAP_MS ? NaN : elapsed
    }
    this.#sampledAfter = elapsed
    if (done <= 0 || elapsed < SETTLING || Number.isNaN(this.#changedAfter)) return {}
    // Between two endings the time left counts down. Once it has run out, it is not known.
    const eta = ((left / done) * this.#changedAfter - (elapsed - this.#changedAfter)) / 1000
    const isOnTime = eta > 0 && done >= left * LEAST_SHARE && this.#changedAfter >= SETTLING
    if (!isOnTime && elapsed - this.#changedAfter > OVERDUE) return {}
    return {
      rate: (done * 1000) / (isOnTime ? this.#changedAfter : elapsed),
      eta: isOnTime ? eta : undefined,
    }
  }
}
