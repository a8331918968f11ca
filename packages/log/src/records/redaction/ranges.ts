import { MASK } from '../secret-keys'

/** Where a secret is in a text. */
export type Range = [start: number, end: number]

/** Ranges that overlap become one mask. `keep` returns what has to stay of the text that is taken out. */
export function mask(text: string, ranges: Range[], keep: (hidden: string) => string = () => ''): string {
  let masked = ''
  let copied = 0
  for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
    if (start >= copied) masked += text.slice(copied, start) + MASK
    if (end > copied) masked += keep(text.slice(Math.max(start, copied), end))
    copied = Math.max(copied, end)
  }
  return masked + text.slice(copied)
}

/** The match of a sticky pattern at a position, or `''`. */
export function matchAt(pattern: RegExp, text: string, position: number): string {
  pattern.lastIndex = position
  return pattern.exec(text)?.[0] ?? ''
}
