const ROWS = 32
const PERIOD = 50

/** Counts the rows that are drawn between the timer's frames. Past a limit, a flood of lines leaves them to the next. */
export class ExtraFrames {
  #rowsLeft = 0
  #since = -Infinity

  allowed(now: number): boolean {
    if (now - this.#since >= PERIOD) {
      this.#rowsLeft = ROWS
      this.#since = now
    }
    return this.#rowsLeft > 0
  }

  spend(rows: number): void {
    this.#rowsLeft -= Math.max(1, rows)
  }

  /** Allows none for one period. */
  forbid(now: number): void {
    this.#rowsLeft = 0
    this.#since = now
  }
}
