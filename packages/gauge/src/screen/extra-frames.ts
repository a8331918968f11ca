const ROWS = 32
const PERIOD_MS = 50

/** Limits the rows that are drawn between the timer's frames. In a flood of lines, the rows wait for the next frame. */
export class ExtraFrames {
  #rowsLeft = 0
  #since = -Infinity

  allowed(now: number): boolean {
    if (now - this.#since >= PERIOD_MS) {
      this.#rowsLeft = ROWS
      this.#since = now
    }
    return this.#rowsLeft > 0
  }

  spend(rows: number): void {
    this.#rowsLeft -= Math.max(1, rows)
  }

  /** Allows no extra frame for one period. */
  forbid(now: number): void {
    this.#rowsLeft = 0
    this.#since = now
  }
}
