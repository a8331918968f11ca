/** A number from whatever was given: a BigInt or a `content-length` header counts, and NaN or Infinity is nothing. */
export function toAmount(value: unknown): number {
  const amount = isCount(value) || typeof value === 'string' ? Number(value) : 0
  return Number.isFinite(amount) ? amount : 0
}

export function isCount(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

/** Ten tenths add up to slightly less than 1, so a fractional count this close to its total has reached the total. */
export const NEARLY_ONE = 1 - 1e-12

export function roundToTotal(done: number, total: number): number {
  return done < total && done >= total * NEARLY_ONE && !Number.isInteger(done) ? total : done
}

/** Whether a count is beyond its total, by more than rounding. */
export function hasPassed(done = 0, total: number | undefined): boolean {
  return total !== undefined && done * NEARLY_ONE > total
}

/** Adds amounts to a count, and carries what each addition rounds away into the next (Kahan). */
export class Carry {
  remainder = 0

  add(count: number, amount: number): number {
    const term = amount + this.remainder
    const sum = count + term
    this.remainder = term - (sum - count)
    return sum
  }
}

/** From 0 to 1, whatever was given. */
export function clampFraction(value: unknown): number {
  const fraction = typeof value === 'number' || typeof value === 'string' ? Number(value) : 0
  return fraction > 0 ? Math.min(fraction, 1) : 0
}
