import { isVisible } from '@gaugekit/gauge/internal/text'
import type { Ending, KeptOutput } from '../../tasks/life/ending'
import type { Task } from '../../tasks/life/task'
import { holdersOf } from './rowless'

const LONGEST_TAIL = 5
/** The tasks that run side by side share this many rows, down to one each. */
const SHARED_ROWS = 12
const FAILED_TAIL = 3

/**
 * Decides how many rows the output under a task gets. A tail has all its rows from its first line on, and so have
 * those of its siblings, so that the rows below stand still while lines and members come and go.
 */
export class Tails {
  /** By parent: each child's rows. The number only ever shrinks. */
  readonly #shares = new WeakMap<Task, number>()

  /** The lines under each of a parent's children, oldest first. `''` is a row that is kept free. */
  of(parent: Task, children: Task[]): string[][] {
    const tails = children.map(latestLinesOf)
    const areSideBySide = children.length > 1 || children[0]?.kind.role === 'member'
    const before = areSideBySide ? this.#shares.get(parent) : undefined
    if (before === undefined && tails.every(({ length }) => length === 0)) return tails

    const share = Math.min(before ?? LONGEST_TAIL, Math.max(1, Math.floor(SHARED_ROWS / children.length)))
    if (areSideBySide) this.#shares.set(parent, share)
    return children.map((child, index) => {
      const lines = (tails[index] as string[]).slice(-share)
      // A member that has ended keeps its lane until the next has run a while.
      const keepsRoom =
        child.ending ||
        child.node.programs?.reported.length === 0 ||
        (!child.node.programs && lines.length > 0)
      return keepsRoom ? [...lines, ...Array<string>(share - lines.length).fill('')] : lines
    })
  }
}

/** A run with no row has its output at the top, so this looks through work that has none. */
export function latestLinesOf(task: Task): string[] {
  if (task.ending) return []
  return holdersOf(task).flatMap(({ node }) => node.programs?.tail(LONGEST_TAIL) ?? [])
}

/** What stays under the row of a task that has failed, until its checklist prints the whole. */
export function lastLinesOf(ending: Ending): string[] {
  return outputIn(ending)?.lines.slice(-50).filter(isVisible).slice(-FAILED_TAIL) ?? []
}

export function outputIn({ output, inside }: Pick<Ending, 'output' | 'inside'>): KeptOutput | undefined {
  const culprit = inside.findLast(({ mustShow }) => mustShow)
  return output ?? (culprit && outputIn(culprit))
}
