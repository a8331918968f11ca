import { Carry, toAmount } from '@gaugekit/gauge/internal/figures'

/** What a worker needs in order to add to an item. It can go in `workerData` or a message. */
export interface Handle {
  /** The shared memory. Pass the whole handle to `attach`, and do not use this yourself. */
  readonly gaugekitCounter: SharedArrayBuffer
}

// Atomics has no floats, so a number travels as its bits.
const scratch = new Float64Array(1)
const scratchBits = new BigInt64Array(scratch.buffer)

function fromBits(bits: bigint): number {
  scratchBits[0] = bits
  return scratch[0] as number
}

function toBits(value: number): bigint {
  scratch[0] = value
  return scratchBits[0] as bigint
}

/** A number in shared memory. No lock is held, so a thread that dies cannot leave it wrong. */
export class Counter {
  readonly handle: Handle
  readonly #cell: BigInt64Array
  readonly #carry = new Carry()

  constructor(handle: Handle = { gaugekitCounter: new SharedArrayBuffer(8) }) {
    this.handle = handle
    this.#cell = new BigInt64Array(handle.gaugekitCounter)
  }

  read(): number {
    return fromBits(Atomics.load(this.#cell, 0))
  }

  add(value: unknown): void {
    const amount = toAmount(value)
    const { remainder } = this.#carry
    let seen = Atomics.load(this.#cell, 0)
    for (let expected: bigint | undefined; seen !== expected; ) {
      expected = seen
      // An attempt that lost to another thread must not have changed the carry.
      this.#carry.remainder = remainder
      const sum = this.#carry.add(fromBits(expected), amount)
      seen = Atomics.compareExchange(this.#cell, 0, expected, toBits(sum))
    }
  }
}
