/** A row of the tree, and the rows below it. */
export interface Branch<Node> {
  node: Node
  children: Branch<Node>[]
}

/**
 * Gives each parent one row in turn until `room` is used up, so that no parent crowds out another. Takes from the
 * iterators only what fits, and returns the room that is left.
 */
export function dealRows<Node>(
  parents: Branch<Node>[],
  room: number,
  below: (node: Node) => Iterator<Node>,
): number {
  let left = room
  let turns = left > 0 ? parents.map((parent) => ({ parent, nodes: below(parent.node) })) : []
  while (left > 0 && turns.length > 0) {
    turns = turns.filter(({ parent, nodes }) => {
      const next = left > 0 ? nodes.next() : undefined
      if (!next || next.done) return false
      parent.children.push({ node: next.value, children: [] })
      left--
      return true
    })
  }
  return left
}

/** Deals rows level by level, from the top. Returns every branch, and the room that is left. */
export function growBranches<Node>(
  top: Branch<Node>,
  room: number,
  below: (node: Node) => Iterator<Node>,
): { branches: Branch<Node>[]; left: number } {
  const branches: Branch<Node>[] = []
  let left = room
  for (let level = [top]; level.length > 0; level = level.flatMap(({ children }) => children)) {
    left = dealRows(level, left, below)
    branches.push(...level)
  }
  return { branches, left }
}
