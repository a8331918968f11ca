import { isVisible } from '@gaugekit/gauge/internal/text'
import type { KeptOutput } from '../../exec/output/kept-output'
import type { TaskView } from '../../tasks/life/task-view'
import type { Report } from '../reports/report'
import { holdersOf } from './rowless'

const MAX_TAIL_LINES = 5
/** The tasks that run side by side share this many rows, down to one each. */
const SHARED_ROWS = 12
const FAILED_TAIL = 3

/**
 * Decides how many rows the output under a task gets. The number grows with the output and does not shrink, so that
 * the rows below move as little as possible. For a map's members, the number belongs to the position, and passes to
 * the next member there.
 */
export class Tails {
  /** By parent: the most rows that each child may have. The number only ever shrinks. */
  readonly #shares = new WeakMap<TaskView, number>()
  /** The number of rows so far: by task, and for a map by position. */
  readonly #heights = new WeakMap<TaskView, number>()
  readonly #memberHeights = new WeakMap<TaskView, number[]>()

  /** The lines under each of a parent's children, oldest first. `''` is a row that is kept free. */
  of(parent: TaskView, children: TaskView[]): string[][] {
    const tails = children.map(latestLinesOf)
    const areSideBySide = children.length > 1 || children[0]?.traits.isCounted
    const before = areSideBySide ? this.#shares.get(parent) : undefined
    const share = Math.min(before ?? MAX_TAIL_LINES, Math.max(1, Math.floor(SHARED_ROWS / children.length)))
    if (areSideBySide && tails.some(({ length }) => length > 0)) this.#shares.set(parent, share)
    return children.map((child, index) => {
      const lines = (tails[index] as string[]).slice(-share)
      const height = Math.min(share, this.#grow(child, index, lines.length))
      // A child process's reported rows take the place of the blank rows.
      return child.node.childProcesses?.reported.length
        ? lines
        : [...lines, ...Array<string>(height - lines.length).fill('')]
    })
  }

  #grow(task: TaskView, position: number, wanted: number): number {
    const map = task.parent
    if (!task.traits.isCounted || !map || map.kind.keep) {
      this.#heights.set(task, Math.max(this.#heights.get(task) ?? 0, wanted))
      return this.#heights.get(task) as number
    }
    const heights = this.#memberHeights.get(map) ?? []
    heights[position] = Math.max(heights[position] ?? 0, wanted)
    this.#memberHeights.set(map, heights)
    return heights[position]
  }
}

/** A task's latest output, including that of unnamed work inside it, which has no row. */
export function latestLinesOf(task: TaskView): string[] {
  if (task.ending) return []
  return holdersOf(task).flatMap(({ node }) => node.childProcesses?.tail(MAX_TAIL_LINES) ?? [])
}

/** What stays under the row of a task that has failed, until its checklist prints the whole. */
export function lastLinesOf(report: Report): string[] {
  return outputIn(report)?.lines.slice(-50).filter(isVisible).slice(-FAILED_TAIL) ?? []
}

export function outputIn({ output, inside }: Pick<Report, 'output' | 'inside'>): KeptOutput | undefined {
  const culprit = inside.findLast(({ mustShow }) => mustShow)
  return output ?? (culprit && outputIn(culprit))
}
