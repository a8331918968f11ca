import { Carry, hasPassed, NEARLY_ONE, roundToTotal, toAmount } from '@gaugekit/gauge/internal/figures'
import { Counter, type Handle } from './counter'
import type { Measure, Phase } from './link'
import { ALMOST_DONE, type Count, type Owner, Work } from './work'

/** Work that is done when its count reaches its total. */
export class Item extends Work {
  done = 0
  total = 0
  unit: string | undefined

  /** Work reported while there was no total: a row shows it, and `fraction` does not. */
  #uncounted = 0
  /** The item's true numbers, while `finish` has set them to 1 of 1. */
  #reached: Count | undefined
  /** Work reported beyond the total. `done` stops at the total, as in are-we-there-yet. */
  #excess = 0
  #started = false
  #resumed = 0
  #carry: Carry | undefined
  #counter: Counter | undefined
  #counterSeen = 0

  constructor(owner: Owner, total: unknown) {
    super(owner)
    this.total = Math.max(0, toAmount(total))
  }

  advance(amount: number | bigint): void {
    const { shortcut } = this
    const plain =
      typeof amount === 'number' && amount >>> 0 === amount && this.done + amount < this.total * NEARLY_ONE
    if (shortcut !== undefined && plain) {
      this.done += amount
      shortcut.progressed(this)
    } else {
      this.#advanceCarefully(toAmount(amount))
    }
  }

  /** The first assignment to a count of 0 says where the work starts. */
  assign(done: number): void {
    const amount = toAmount(done - this.done)
    if (this.done === 0 || done === 0) this.#resumed = this.done + amount
    this.advance(amount)
  }

  grow(amount: unknown): void {
    this.poll()
    this.total = Math.max(0, this.total + toAmount(amount))
    this.done = Math.min(this.done, this.total)
    this.#excess = 0
    if (this.done < this.total) this.#reached = undefined
    this.changed()
  }

  finish(): void {
    this.poll()
    this.#reached = this.count()
    this.callbackRunning = false
    this.done = 1
    this.total = 1
    this.changed()
  }

  share(): Handle {
    this.#counter ??= new Counter()
    this.markStale()
    return this.#counter.handle
  }

  override poll(): void {
    const seen = this.#counter?.read() ?? 0
    if (seen === this.#counterSeen) return
    this.#add(seen - this.#counterSeen)
    this.#counterSeen = seen
    this.markStale()
  }

  fraction(): number {
    this.poll()
    const fraction =
      this.total === 0 ? 0 : Math.min(this.done / this.total, this.callbackRunning ? ALMOST_DONE : 1)
    this.polled = this.#counter !== undefined && fraction < 1
    return fraction
  }

  phase(): Exclude<Phase, 'finished'> {
    if (this.#started || this.callbackRunning) return 'running'
    return this.total === 0 && this.#uncounted === 0 ? 'unsized' : 'waiting'
  }

  override count(): Count {
    const { done, total, unit } = this
    if (this.#reached) return this.#reached
    if (total === 0) return { done: this.#uncounted, total: undefined, unit }
    const all = done + this.#excess
    return hasPassed(all, total)
      ? { done: all, total: undefined, unit, resumed: this.#resumed }
      : { done, total, unit, resumed: this.#resumed }
  }

  override measure(): Measure {
    if (this.unit !== 'bytes') return 'other'
    const count = this.count()
    // Once the item has finished, bytes that never came are no longer expected. After a stop, they still count as
    // missing.
    return this.#reached && this.outcome !== 'stopped' ? { ...count, total: count.done } : count
  }

  #advanceCarefully(amount: number): void {
    const wasDone = this.done === this.total
    this.#add(amount)
    if (wasDone === (this.done === this.total)) this.progressed()
    else this.changed()
  }

  #add(amount: number): void {
    const { total } = this
    const done = Math.max(0, Number.isInteger(amount) ? this.done + amount : this.#withCarry(amount))
    this.#started = true
    if (total === 0) this.#uncounted = Math.max(0, this.#uncounted + amount)
    this.#excess = total > 0 && done >= total ? this.#excess + done - total : 0
    this.done = Math.min(roundToTotal(done, total), total)
    if (this.done < total) this.#reached = undefined
  }

  #withCarry(amount: number): number {
    this.#carry ??= new Carry()
    return this.#carry.add(this.done, amount)
  }
}
