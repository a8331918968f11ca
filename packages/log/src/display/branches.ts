import { Group } from '../work/group'
import type { Link, Work } from '../work/work'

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
  // An only child with no name has nothing to add but its numbers, so it takes no row of its own.
  while (source instanceof Group && source.units === 1 && source.expected === 0) {
    const child = source.newest
    if (!child || child.work.owner.name || child.phase === 'finished') break
    source = child.work
  }
  return { work, source, index, children: [] }
}

function* activeLinks({ source }: Branch): Generator<Link> {
  if (!(source instanceof Group)) return
  yield* source.running
  yield* source.unsized
}

function activeCount({ source }: Branch): number {
  return source instanceof Group ? source.running.size + source.unsized.size : 0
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
  if (top.children.length === 0 && room > 0 && root.units - root.finishedUnits === 1) {
    if (root.newest?.phase === 'waiting') top.children.push(branchOf(root.newest.work, 0))
  }
  return { top, hidden }
}
