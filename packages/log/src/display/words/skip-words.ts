import { grouped } from '@gaugekit/gauge/internal/figures'
import type { ChildCounts } from '../../tasks/life/ending'

/** A reason such as `cached` or `up to date`, which reads well after a number. */
const SHORT_REASON = /^(?!no )[^\s,:;\d]+( [^\s,:;]+){0,2}$/

/** How many members of a map were skipped, and why: `900 cached`, `10 ignored`. */
export function skipsOf({ members, skipReasons }: ChildCounts): string[] {
  const words = skipReasons.map(
    ({ reason, count }) => `${grouped(count)} ${SHORT_REASON.test(reason) ? reason : `skipped: ${reason}`}`,
  )
  const others = skipReasons.reduce((left, { count }) => left - count, members.skipped)
  return others > 0 ? [...words, `${grouped(others)} ${words.length > 0 ? 'more ' : ''}skipped`] : words
}
