/** Any value as a label. It never throws, and NaN is nothing to show. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value
  if (value === undefined || value === null || Number.isNaN(value)) return ''
  try {
    return String(value)
  } catch {
    return '[object]'
  }
}
