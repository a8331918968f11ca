import { Carry, NEARLY, roundToTotal, toAmount } from '@gaugekit/gauge/internal/figures'
import { Counter, type Handle } from './counter'
import { ALMOST_DONE, type Owner, type Phase, Work } from './work'

export class Item extends Work {
  done = 0
  total = 0
  /** Work reported while there was no total: a row shows it, and `fraction` does not. */
  uncounted = 0
  unit: string | undefined

  #started = false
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
      typeof amount === 'number' && amount >>> 0 === amount && this.done + amount < this.total * NEARLY
    if (shortcut !== undefined && plain) {
      this.done += amount
      shortcut.progressed(this)
    } else {
      this.#advanceCarefully(toAmount(amount))
    }
  }

  grow(amount: unknown): void {
    this.fraction()
    this.total = Math.max(0, this.total + toAmount(amount))
    this.done = Math.min(this.done, this.total)
    this.changed()
  }

  finish(): void {
    this.fraction()
    this.held = false
    this.done = 1
    this.total = 1
    this.changed()
  }

  /** No longer running, and not finished either. */
  abandon(): void {
    this.#started = false
    this.markStale()
  }

  share(): Handle {
    this.#counter ??= new Counter()
    this.markStale()
    return this.#counter.handle
  }

  fraction(): number {
    const seen = this.#counter?.read() ?? 0
    if (seen !== this.#counterSeen) {
      this.#add(seen - this.#counterSeen)
      this.#counterSeen = seen
    }
    const fraction = this.total === 0 ? 0 : Math.min(this.done / this.total, this.held ? ALMOST_DONE : 1)
    this.volatile = this.#counter !== undefined && fraction < 1
    return fraction
  }

  phase(): Exclude<Phase, 'finished'> {
    if (this.#started || this.held) return 'running'
    return this.total === 0 && this.uncounted === 0 ? 'unsized' : 'waiting'
  }

  #advanceCarefully(amount: number): void {
    const wasDone = this.done === this.total
    this.#add(amount)
    if (wasDone !== (this.done === this.total)) this.changed()
    else if (this.shortcut) this.shortcut.progressed(this)
    else this.progressed()
  }

  #add(amount: number): void {
    const { total } = this
    const done = Math.max(0, Number.isInteger(amount) ? this.done + amount : this.#withCarry(amount))
    this.#started = true
    if (total === 0) this.uncounted = Math.max(0, this.uncounted + amount)
    this.done = Math.min(roundToTotal(done, total), total)
  }

  #withCarry(amount: number): number {
    this.#carry ??= new Carry()
    return this.#carry.add(this.done, amount)
  }
}
