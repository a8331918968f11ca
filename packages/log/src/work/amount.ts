/** A number from whatever was given: a `content-length` header counts, and NaN or Infinity is nothing. */
export function toAmount(value: unknown): number {
  const numeric = typeof value === 'number' || typeof value === 'string' || typeof value === 'bigint'
  const amount = numeric ? Number(value) : 0
  return Number.isFinite(amount) ? amount : 0
}
