/** The shown time goes about two thirds of the way to a new estimate in this time. */
const FOLLOW_MS = 3000

/** Keeps a time left from jumping. The shown time counts down, and moves towards each new estimate by a share. */
export class Countdown {
  #shown: number | undefined
  #shownAt = 0

  /** All three are in milliseconds. `age` is for how long the work has run, since young work has to settle quickly. */
  follow(estimate: number | undefined, age: number): number | undefined {
    const span = age - this.#shownAt
    const before = (this.#shown ?? 0) - span
    const share = 1 - Math.exp(-span / Math.min(FOLLOW_MS, age / 2, before))
    // The move is in logarithms, so that an estimate of twice as much and one of half as much pull alike.
    this.#shown =
      estimate && before > 0 && span >= 0 && age > 0 ? before * (estimate / before) ** share : estimate
    this.#shownAt = age
    return this.#shown
  }

  /** The next estimate shows as it is, because the work itself has changed. */
  forget(): void {
    this.#shown = undefined
  }
}
