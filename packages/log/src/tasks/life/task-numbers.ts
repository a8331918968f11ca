import { Carry, hasPassed, roundToTotal, toAmount } from '@gaugekit/gauge/internal/figures'
import { Counter, type Handle } from '../../work/counter'
import type { Count } from '../../work/work'

export function toTotal(total: unknown): number | undefined {
  return Math.max(0, toAmount(total)) || undefined
}

/** A task's own count, which the user's code and its worker threads add to. */
export class TaskNumbers {
  done = 0
  total: number | undefined
  unit: string | undefined
  /** Whatever the user's code has assigned to `completed`. */
  completed: unknown

  #resumed = 0
  /** The bytes that unnamed loops have read since the count stood at `from`. */
  #looped: { from: number; bytes: number } | undefined
  #carry: Carry | undefined
  #workers: { counter: Counter; seen: number } | undefined

  get isShared(): boolean {
    return this.#workers !== undefined
  }

  /** The share that is done, if `completed` holds one and there is no total. */
  get fraction(): number | undefined {
    const { completed } = this
    const isShare = typeof completed === 'number' && completed >= 0 && completed <= 1
    return isShare && this.total === undefined ? completed : undefined
  }

  add(amount: unknown): void {
    if (typeof amount === 'number' && amount >>> 0 === amount) {
      this.done += amount
    } else {
      this.#carry ??= new Carry()
      this.done = Math.max(0, toAmount(this.#carry.add(this.done, toAmount(amount))))
    }
  }

  /** The first assignment to a count of 0 says where the work starts. */
  assign(done: number): void {
    if (this.done === 0 || done === 0) this.#resumed = done
    this.done = done
    this.#looped = undefined
  }

  /**
   * An unnamed loop over bytes counts on from the task's own count. Returns the way to add the loop's bytes. They show
   * only until the task's own count moves, because the user's code is then counting the same bytes.
   */
  countOnWithLoop(): ((bytes: number) => void) | undefined {
    // A total with no unit is taken for bytes only where the work has resumed.
    if (!this.total || !(this.unit === 'bytes' || (this.unit === undefined && this.#resumed > 0)))
      return undefined
    const looped = this.#looped?.from === this.done ? this.#looped : { from: this.done, bytes: 0 }
    this.#looped = looped
    return (bytes) => {
      looped.bytes += bytes
    }
  }

  /** Workers of the attempt before no longer count. */
  restart(): void {
    this.assign(0)
    this.total = this.unit = this.completed = this.#carry = this.#workers = undefined
  }

  share(): Handle {
    this.#workers ??= { counter: new Counter(), seen: 0 }
    return this.#workers.counter.handle
  }

  /** Takes in what worker threads have added. Returns true if there was any. */
  collect(): boolean {
    const workers = this.#workers
    const seen = workers?.counter.read() ?? 0
    if (!workers || seen === workers.seen) return false
    this.add(seen - workers.seen)
    workers.seen = seen
    return true
  }

  /** The count as a row shows it. A total that has been passed was wrong, and counts as unknown. */
  count(): Count | undefined {
    const { total, unit } = this
    if (total === undefined && this.done === 0 && unit === undefined) return undefined
    const looped = this.#looped?.from === this.done ? this.#looped.bytes : 0
    const isOtherUnit = unit === undefined && hasPassed(this.done + looped, total)
    const done = this.rounded + (isOtherUnit ? 0 : looped)
    return { done, total: hasPassed(done, total) ? undefined : total, unit, resumed: this.#resumed }
  }

  /** The count as the user's code reads it. */
  get rounded(): number {
    return roundToTotal(this.done, this.total ?? 0)
  }
}
