/** By another library's name for an option: what to write here. */
export type Counterparts = Readonly<Record<string, string>>

/** Returns advice for each key that looks like a typo of our option, or is listr2's. Any other key is the user's own. */
export function findOptionTypos(options: object, rules: object, counterparts: Counterparts): string[] {
  return Object.keys(options).flatMap((key) => {
    if (Object.hasOwn(rules, key)) return []
    const meant = Object.keys(rules).find((name) => !(name in options) && isNearMiss(key, name))
    const advice = Object.hasOwn(counterparts, key) ? counterparts[key] : meant && `\`${meant}\``
    return advice ? `ignores \`${key}\`: write ${advice}` : []
  })
}

/**
 * Whether a key is one edit away from a name, or two for a long name. The first letter must match, so `height` is no
 * typo of `weight`.
 */
function isNearMiss(key: string, name: string): boolean {
  const [given, meant] = [key.toLowerCase(), name.toLowerCase()]
  return given[0] === meant[0] && isWithin(given, meant, meant.length > 8 ? 2 : 1)
}

function isWithin(one: string, other: string, edits: number): boolean {
  let at = 0
  while (at < one.length && one[at] === other[at]) at++
  if (one === other || edits === 0) return one === other
  const isRestWithin = (skipped: number, skippedOfOther: number): boolean =>
    isWithin(one.slice(at + skipped), other.slice(at + skippedOfOther), edits - 1)
  const isSwap = one[at] === other[at + 1] && one[at + 1] === other[at]
  return isRestWithin(1, 1) || isRestWithin(1, 0) || isRestWithin(0, 1) || (isSwap && isRestWithin(2, 2))
}
