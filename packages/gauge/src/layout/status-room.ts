/** A status changes often, so its room grows in a few large steps. */
const STEPS = [0, 24, 40, 64, 96, Infinity]
const FIRST_HOLD_MS = 5000
/** Each time that room is given back, the next is held this many times as long. */
const HOLD_GROWTH = 8

/**
 * The room that rows keep for their statuses. A passing status, as of one retry, must not leave the bars short for good.
 * A status that keeps coming back must not keep moving them.
 */
export class StatusRoom {
  /** The cells of the widest status that still counts. */
  widest = 0
  #neededAt = 0
  #hold = FIRST_HOLD_MS

  get cells(): number {
    return stepFor(this.widest)
  }

  /** `needed` is the width of this frame's widest status. */
  measure(needed: number, now: number): void {
    if (stepFor(needed) >= this.cells) {
      this.widest = Math.max(this.widest, needed)
    } else if (now - this.#neededAt >= this.#hold) {
      this.widest = needed
      this.#hold *= HOLD_GROWTH
    } else {
      return
    }
    this.#neededAt = now
  }
}

function stepFor(cells: number): number {
  return STEPS.find((step) => step >= cells) as number
}
