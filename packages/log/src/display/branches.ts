import type { Group } from '../work/group'
import type { Link } from '../work/link'
import type { Work } from '../work/work'

/** A row of the tree, and the rows below it. */
export interface Branch {
  /** Gives the row its name. */
  work: Work
  /** Gives the row its numbers. */
  source: Work
  index: number
  children: Branch[]
}

function branchOf(work: Work, index: number): Branch {
  let source = work
  for (let lender = lenderOf(source); lender; lender = lenderOf(source)) source = lender
  return { work, source, index, children: [] }
}

/**
 * An only member with no name has nothing to add but its numbers, so it takes no row of its own. In a running
 * task, the members that came before it do not count: they may be earlier attempts.
 */
function lenderOf(work: Work): Work | undefined {
  if (!work.isGroup() || work.plan) return undefined
  const { tally, newest } = work
  const alone = tally.units === 1 || (work.held && tally.units - tally.finished === 1)
  return alone && newest && !newest.work.owner.name && newest.phase !== 'finished' ? newest.work : undefined
}

function* activeLinks({ source }: Branch): Generator<Link> {
  if (!source.isGroup()) return
  yield* source.roster.running
  yield* source.roster.unsized
}

function activeCount({ source }: Branch): number {
  return source.isGroup() ? source.roster.running.size + source.roster.unsized.size : 0
}

/**
 * Picks up to `room` rows below a group: level by level, and in turn among parents, so that no parent
 * crowds out another. It visits only what it picks, and counts the running work that it left out.
 */
export function pickBranches(root: Group, room: number): { top: Branch; hidden: number } {
  const top: Branch = { work: root, source: root, index: 0, children: [] }
  let left = room
  let hidden = 0
  for (let level = [top]; level.length > 0; level = level.flatMap((branch) => branch.children)) {
    let turns = level.map((parent) => ({ parent, links: activeLinks(parent) }))
    while (left > 0 && turns.length > 0) {
      turns = turns.filter(({ parent, links }) => {
        const link: Link | undefined = left > 0 ? links.next().value : undefined
        if (!link) return false
        parent.children.push(branchOf(link.work, link.index))
        left--
        return true
      })
    }
    for (const parent of level) {
      parent.children.sort((a, b) => a.index - b.index)
      hidden += activeCount(parent) - parent.children.length
    }
  }
  // A lone job shows from the moment that it is added.
  if (top.children.length === 0 && room > 0 && root.tally.units - root.tally.finished === 1) {
    if (root.newest?.phase === 'waiting') top.children.push(branchOf(root.newest.work, 0))
  }
  return { top, hidden }
}
