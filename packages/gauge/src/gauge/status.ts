import type { Clock } from '../contract/types'
import { hasCount, readStatus, totalOf, usableTotal } from '../layout/reading'
import { SPINNER_STEP_MS } from '../layout/smooth'
import type { GivenStatus, Status } from '../layout/types'
import { Carry, hasPassed, isCount } from '../numbers/amount'
import { Estimator } from '../numbers/estimator'
import type { ByteStyle, Reading } from '../numbers/figures'

/** A gauge's status between frames. Updates store, and `snapshot` works out the rest. */
export class StatusStore {
  /** The count is kept apart from the rest of the status, so that adding to it is one step. */
  done = 0
  /** The status has a numeric `done` or `total`. */
  counted = false

  readonly #bytes: ByteStyle | undefined
  readonly #status: Status = { spun: 0, section: '', subsection: '' }
  /** `done` when `completed` was last given: that holds until the count moves on. */
  #doneAtCompleted = 0
  /** The first assignment to a count of 0 says where the work starts. */
  #resumed = 0
  readonly #carry = new Carry()
  #startedAt: number | undefined
  /** The figures stop when the bar is full. */
  #whenFull: Pick<Reading, 'rate' | 'elapsed'> | undefined
  #estimator: Estimator | undefined

  constructor(bytes: ByteStyle | undefined) {
    this.#bytes = bytes
  }

  assign(changes: GivenStatus): void {
    Object.assign(this.#status, changes)
    const { done, total, completed } = changes
    if (isCount(done)) this.#setDone(usableTotal(done) ?? 0)
    if (typeof total === 'bigint') this.#status.total = Number(total)
    if (hasCount(changes)) this.counted = true
    if (completed !== undefined) this.#doneAtCompleted = this.done
  }

  #setDone(done: number): void {
    if (this.done === 0 || done === 0) this.#resumed = done
    this.done = this.#status.done = done
  }

  advance(amount: unknown): void {
    const whole = typeof amount === 'number' && (amount | 0) === amount
    const done = whole ? this.done + amount : this.#addCarefully(amount)
    this.done = Math.max(done, 0)
  }

  #addCarefully(amount: unknown): number {
    const usable = isCount(amount) && Number.isFinite(this.done + Number(amount))
    return usable ? this.#carry.add(this.done, Number(amount)) : this.done
  }

  spin(subsection: Status['subsection']): void {
    this.#status.subsection = subsection ?? ''
    this.#status.spun = this.#spun + 1
  }

  /** The clock starts when the gauge is first shown, and again after `restart`. */
  start(clock: Clock): void {
    this.#startedAt ??= clock.now()
  }

  restart(): void {
    this.#startedAt = undefined
    this.#estimator = undefined
    this.#whenFull = undefined
  }

  /** A copy of the status for one frame. With no total to show progress, the spinner turns by itself. */
  snapshot(now: number): [Status, Reading] {
    const status = { ...this.#status }
    if (this.counted) {
      if (typeof (status.done ?? 0) === 'number') status.done = this.done
      if (this.done !== this.#doneAtCompleted && totalOf(status)) delete status.completed
    }
    const reading = readStatus(status)
    const elapsed = now - (this.#startedAt ?? now)
    reading.bytes = this.#bytes
    reading.elapsed = elapsed / 1000
    if (this.counted && reading.completed === undefined) {
      status.spun = this.#spun + Math.floor(elapsed / SPINNER_STEP_MS)
    }
    // A total that has been passed was wrong, and counts as unknown.
    if (hasPassed(reading.done, reading.total)) {
      reading.total = undefined
      if (status.completed === undefined) reading.completed = undefined
    }
    this.#estimate(reading, now)
    this.#whenFull =
      reading.completed === 1
        ? (this.#whenFull ?? { rate: reading.rate, elapsed: reading.elapsed })
        : undefined
    Object.assign(reading, this.#whenFull)
    return [status, reading]
  }

  get #spun(): number {
    return usableTotal(this.#status.spun) ?? 0
  }

  #estimate(reading: Reading, now: number): void {
    const { done, total, completed = 0, unit = '' } = reading
    // A bar with no count goes by its fraction, which may fall as work is added.
    const sample =
      done === undefined
        ? { done: completed, remaining: 1 - completed, isSum: true }
        : { done, remaining: total && total - done, unit, resumed: this.#resumed }
    this.#estimator = Estimator.for(this.#estimator, sample, now)
    const { rate, eta } = this.#estimator.sample(sample, now)
    reading.rate = done === undefined ? undefined : rate
    reading.eta = eta
  }
}
