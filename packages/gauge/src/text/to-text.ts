/** Any value as a label. NaN becomes an empty string, and no value throws. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value
  if (value === undefined || value === null || Number.isNaN(value)) return ''
  try {
    return String(value)
  } catch {
    return '[object]'
  }
}
