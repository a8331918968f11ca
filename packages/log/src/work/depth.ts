import type { Group } from './group'
import type { Work } from './work'

const MAX_DEPTH = 1000

/** Throws if the newcomer cannot go below the group, and otherwise notes the group's new height. */
export function checkDepth(group: Group, newcomer: Work): void {
  if (depthOf(group, newcomer) + newcomer.height > MAX_DEPTH) {
    throw new RangeError(
      `Groups nest at most ${MAX_DEPTH} deep, and "${newcomer.owner.name ?? 'unnamed'}" would be deeper`,
    )
  }
  raise(group, newcomer.height + 1)
}

/** Whether one more level fits below the group. */
export function hasRoomBelow(group: Group): boolean {
  return depthOf(group, undefined) < MAX_DEPTH
}

/** The levels above a group. Throws if the newcomer is among them. */
function depthOf(group: Group, newcomer: Work | undefined): number {
  if (newcomer === group) {
    throw new Error(`Cannot add group "${group.owner.name ?? 'unnamed'}" to a tree that already includes it`)
  }
  let depth = 0
  for (let link = group.link; link; link = link.next)
    depth = Math.max(depth, depthOf(link.group, newcomer) + 1)
  return depth
}

function raise(group: Group, height: number): void {
  if (height <= group.height) return
  group.height = height
  for (let link = group.link; link; link = link.next) raise(link.group, height + 1)
}
