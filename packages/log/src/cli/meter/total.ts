import { badValue } from '../shell/arguments'

const AMOUNT = /^(\d+(?:\.\d+)?|\.\d+) *(?:([kmgtp])(i)?)?(b)?$/i

/** `2GB` and `2G` count in thousands, as the bar does, and `2GiB` in 1024s. */
export function parseTotal(text: string, ofLines: boolean): number {
  const [, number, prefix, binary, bytes] = AMOUNT.exec(text.trim()) ?? []
  const power = prefix ? 'kmgtp'.indexOf(prefix.toLowerCase()) + 1 : 0
  const total = Math.round(Number(number) * (binary ? 1024 : 1000) ** power)
  if (Number.isFinite(total) && !(ofLines && (bytes || binary))) return total
  throw badValue('total', text, ofLines ? 'a number of lines' : 'a size such as 2GB, 500 MiB or 1024')
}
