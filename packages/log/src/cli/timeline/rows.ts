import type { Lineage } from '../../display/words/marks'
import type { Span } from './run'

/** A fold takes a row itself, so up to this many short tasks are shown and not folded. */
const MAX_UNFOLDED = 3
/** Deeper than this, guides would leave no room for a name. */
const MAX_GUIDE_DEPTH = 12

/** A task, or a count of short tasks that are folded into one row. */
export interface Row {
  lineage: Lineage
  shows: Span | number
}

/** Chooses the rows. `tree` has each task after its parent, and `shortest` is the least time that can be seen. */
export function rowsOf(tree: Span[], shortest: number): Row[] {
  const sizes = foldableSizesOf(tree, shortest)
  const rows: Row[] = []
  const waiting: Row[] = []
  const queue = (siblings: Span[], above: Lineage | undefined): void => {
    const short = siblings.reduce((sum, span) => sum + (sizes.get(span) ?? 0), 0)
    const shown = short > MAX_UNFOLDED ? [...siblings.filter((span) => !sizes.has(span)), short] : siblings
    const [last = [], other = []] = above
      ? [true, false].map((isLast) => [...above, isLast].slice(-MAX_GUIDE_DEPTH))
      : []
    for (const [index, shows] of shown.toReversed().entries())
      waiting.push({ shows, lineage: index === 0 ? last : other })
  }
  queue(
    tree.filter(({ parent }) => !parent),
    undefined,
  )
  for (let row = waiting.pop(); row; row = waiting.pop()) {
    rows.push(row)
    if (typeof row.shows !== 'number') queue(row.shows.children ?? [], row.lineage)
  }
  return rows
}

/** The tasks that are short and went well, as did all inside them, each with the number that it would hide. */
function foldableSizesOf(tree: Span[], shortest: number): Map<Span, number> {
  const sizes = new Map<Span, number>()
  for (const span of tree.toReversed()) {
    const { start, end, state, hasTrouble, children = [] } = span
    const wentWell = state !== 'failed' && state !== 'started' && !hasTrouble
    if (end - start >= shortest || !wentWell || !children.every((child) => sizes.has(child))) continue
    sizes.set(
      span,
      children.reduce((sum, child) => sum + (sizes.get(child) ?? 0), 1),
    )
  }
  return sizes
}
