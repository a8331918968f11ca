/** A gap ends a wave if it is this many times longer than any gap inside the wave. */
const PAUSE = 2
const MIN_CHANGES = 3

/** Some changes in quick succession, and the pause before them. Times are in milliseconds. */
interface Wave {
  span: number
  amount: number
  changes: number
  longestGap: number
}

const emptyWave = (): Wave => ({ span: 0, amount: 0, changes: 0, longestGap: 0 })
const isNear = (one: number, other: number, share: number): boolean => Math.abs(one - other) <= share * other

/**
 * Notices work that comes in regular waves, as from workers whose jobs are alike. A mean rate would depend on where in
 * a wave it was taken, so the time left is then counted in whole waves.
 */
export class Waves {
  #current = emptyWave()
  #last: Wave | undefined
  #count = 0
  #isRegular = false

  add(gap: number, amount: number): void {
    if (this.#current.changes >= MIN_CHANGES && gap >= PAUSE * this.#current.longestGap) this.#endWave()
    const wave = this.#current
    if (wave.changes++ > 0) wave.longestGap = Math.max(wave.longestGap, gap)
    wave.span += gap
    wave.amount += amount
  }

  /** `still` is the time since the latest change. Returns undefined unless the waves are regular. */
  timeLeft(remaining: number, still: number): number | undefined {
    const [last, current] = [this.#last, this.#current]
    if (!last || !this.#isRegular || current.amount > 1.1 * last.amount) return undefined
    const since = current.span + still
    return since > 2.2 * last.span
      ? undefined
      : ((remaining + current.amount) / last.amount) * last.span - since
  }

  #endWave(): void {
    const [last, wave] = [this.#last, this.#current]
    // The first wave also holds the time that the workers took to start.
    const keepsTime = (before: Wave): boolean => isNear(wave.span, before.span, this.#count === 1 ? 0.5 : 0.1)
    this.#isRegular = last !== undefined && isNear(wave.amount, last.amount, 0.1) && keepsTime(last)
    this.#last = wave
    this.#current = emptyWave()
    this.#count++
  }
}
