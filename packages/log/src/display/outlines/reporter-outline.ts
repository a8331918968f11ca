import type { Reading } from '@gaugekit/gauge/internal/figures'
import type { Summary } from '@gaugekit/gauge/internal/rows'
import { isRoot, listedParentOf } from '../../tasks/life/listing'
import type { TaskWork } from '../../tasks/life/task-work'
import { foldsOf } from '../words/ending-words'
import type { Labels } from '../words/labels'
import type { Lineage } from '../words/marks'
import { type Branch, dealRows, growBranches } from './branches'
import { hasRunAWhile, Lanes } from './lanes'
import { nestReported, type ReportedBranch } from './reported-rows'
import { type Outline, ROWS_IN_SUMMARY, type Row, summaryOf, waitForSlowest } from './row'
import { holdersOf, isBareList, numbersChildOf } from './rowless'
import { TaskRows } from './task-rows'

const TAIL_LINES = 5

// A parent's output comes first below it, then its own tasks by their ids, and then these.
const OUTPUT_ORDER = -1
const LANE_ORDER = 2 ** 50
const WAITING_ORDER = 2 ** 51
const REPORTED_ORDER = 2 ** 52

/** A task, or a row that stands for none, and its place among its siblings. */
type Node = { order: number } & (
  | { task: TaskWork }
  | ({ task?: undefined } & Pick<ReportedBranch, 'row'> & Partial<ReportedBranch>)
)

/**
 * Running tasks get rows first. What room is left goes to their output, then to the steps that wait and the
 * tasks that have ended.
 */
export class ReporterOutline implements Outline {
  readonly isChecklist = true
  /** A last row, which is about the whole program. */
  notice: string | undefined

  readonly #root: TaskWork
  readonly #labels: Labels
  readonly #rows: TaskRows
  readonly #lanes = new Lanes()

  constructor(root: TaskWork, labels: Labels) {
    this.#labels = labels
    this.#root = root
    this.#rows = new TaskRows(labels)
  }

  restart(): void {}

  pick(height: number, now: number): { rows: Row[]; hidden: number } {
    if (this.notice === undefined) return this.#pickTasks(height, now)
    const { rows, hidden } = this.#pickTasks(height - 1, now)
    return {
      rows: [...rows, { lineage: [], state: 'stopped', label: this.notice, failures: 0, reading: {} }],
      hidden,
    }
  }

  #pickTasks(height: number, now: number): { rows: Row[]; hidden: number } {
    const top: Branch<Node> = { node: { task: this.#root, order: 0 }, children: [] }
    const { branches, left } = growBranches(top, height, (node) => this.#runningBelow(node, height, now))
    const afterTails = dealRows(branches, left, (node) => this.#tailOf(node))
    const others = new Map(branches.map(({ node }) => [node, this.#othersBelow(node, height)]))
    const unused = dealRows(branches, afterTails, (node) => others.get(node)?.nodes.values() ?? [].values())
    const wanted = ({ node }: Branch<Node>): number => runningCount(node) + (others.get(node)?.count ?? 0)
    // While there is room to spare, all that is missing is too young to show.
    const hidden =
      unused > 0
        ? 0
        : branches.reduce(
            (sum, each) => sum + Math.max(0, wanted(each) - each.children.filter(isNotOutput).length),
            0,
          )
    return { rows: this.#rowsBelow(top, now), hidden }
  }

  running(height: number, now: number): Row[] {
    const top: Branch<Node> = { node: { task: this.#root, order: 0 }, children: [] }
    growBranches(top, height, (node) => this.#runningBelow(node, height, now))
    return this.#rowsBelow(top, now).filter(({ state }) => state === 'running')
  }

  summarize(now: number): Summary {
    const rows = this.running(ROWS_IN_SUMMARY * 2, now)
    // The start lines have named the tasks already, so only a number or a status is news.
    const news = rows.filter(
      ({ status, reading }) => status || (reading.done ?? reading.completed) !== undefined,
    )
    return summaryOf(news.slice(0, ROWS_IN_SUMMARY))
  }

  conclude(): Summary {
    return summaryOf([])
  }

  *#runningBelow(node: Node, room: number, now: number): Generator<Node> {
    const { task } = node
    if (task?.outcome) return
    const reported = task ? nestReported(task.programs?.reported ?? [], this.#labels) : (node.below ?? [])
    yield* reported.map((branch, index) => ({ ...branch, order: REPORTED_ORDER + index }))
    if (!task) return
    const child = numbersChildOf(task)
    if (task.plan && !task.kind.keep) {
      yield* this.#lanes
        .of(task, room, now)
        .map((member, lane) => ({ task: member, order: LANE_ORDER + lane }))
      return
    }
    for (const { work } of task.roster.running) {
      const member = work as TaskWork
      if (member === child || isBareList(member))
        yield* this.#runningBelow({ task: member, order: 0 }, room, now)
      else if (showsAtOnce(member) || hasRunAWhile(member, now)) yield { task: member, order: member.id }
    }
  }

  /** The newest line comes first, because it is the last to be given up. */
  *#tailOf({ task }: Node): Generator<Node> {
    // A run with no row has its output at the top.
    const lines = task ? holdersOf(task).flatMap(({ programs }) => programs?.tail(TAIL_LINES) ?? []) : []
    for (const [age, line] of lines.toReversed().entries()) {
      const label = this.#labels.tint(line)
      yield { order: OUTPUT_ORDER - age, row: { state: 'output', label, failures: 0, reading: {} } }
    }
  }

  /** The ended and the waiting, nearest to the present first, and how many there are of them. */
  #othersBelow({ task }: Node, room: number): { nodes: Node[]; count: number } {
    if (!task || task.outcome) return { nodes: [], count: 0 }
    const waiting: Node[] = []
    let waitingCount = 0
    for (const { kind, roster } of holdersOf(task)) {
      if (kind.role !== 'steps' && kind.role !== 'map') continue
      // Members that will take a lane wait below the lanes.
      const first = kind.role === 'map' && !kind.keep ? WAITING_ORDER : 0
      waitingCount += roster.waiting.size
      for (const { work } of roster.waiting) {
        if (waiting.length >= room) break
        waiting.push({ task: work as TaskWork, order: first + (work as TaskWork).id })
      }
    }
    const lines = task.inside.listed.map((each): Node => ({ row: this.#rows.ofEnded(each), order: each.id }))
    const order = Math.max(0, ...lines.map((line) => line.order)) + 0.5
    const folds = foldsOf(task.inside.folded).map(
      (fold): Node => ({ order, row: { ...fold, failures: 0, reading: {} } }),
    )
    const ended = [...lines, ...folds].reverse()
    const inTurn = Array.from({ length: Math.max(ended.length, waiting.length) }, (_, at) => [
      waiting[at],
      ended[at],
    ])
    return { nodes: inTurn.flat().filter((node) => node !== undefined), count: ended.length + waitingCount }
  }

  #rowsBelow(top: Branch<Node>, now: number): Row[] {
    const rows: Row[] = []
    const visit = ({ node, children }: Branch<Node>, lineage: Lineage): Reading => {
      const row = { ...(node.task ? this.#rows.of(node.task, now) : node.row), lineage }
      rows.push(row)
      for (const child of inOrder(children)) {
        const isLast = isNotOutput(child) ? child === children.at(-1) : !children.some(isNotOutput)
        waitForSlowest(row.reading, visit(child, [...lineage, isLast]))
      }
      return row.reading
    }
    for (const branch of inOrder(top.children)) visit(branch, [])
    return rows
  }
}

function isNotOutput({ node }: Branch<Node>): boolean {
  return node.task !== undefined || node.row.state !== 'output'
}

function inOrder(branches: Branch<Node>[]): Branch<Node>[] {
  return branches.sort((a, b) => a.node.order - b.node.order)
}

/** The row of `start` at the top becomes its line. */
function showsAtOnce(task: TaskWork): boolean {
  const { manual, keep = true } = task.kind
  return manual === true && keep && isRoot(listedParentOf(task))
}

function runningCount(node: Node): number {
  const { task } = node
  if (!task) return node.below?.length ?? 0
  if (task.outcome) return 0
  const reported = task.programs?.reported.filter(({ depth }) => depth === 0).length ?? 0
  return holdersOf(task).reduce((sum, holder) => sum + holder.roster.running.size - 1, 1 + reported)
}
