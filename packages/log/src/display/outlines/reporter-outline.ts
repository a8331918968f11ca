import type { Reading } from '@gaugekit/gauge/internal/figures'
import { type ColumnList, hasNumbers } from '@gaugekit/gauge/internal/layout'
import type { Summary } from '@gaugekit/gauge/internal/rows'
import { showsAtOnce } from '../../tasks/life/listing'
import type { TaskView } from '../../tasks/life/task-view'
import type { Report } from '../reports/report'
import type { Reports } from '../reports/reports'
import { foldsOf } from '../words/ending-words'
import type { Labels } from '../words/labels'
import type { Lineage } from '../words/marks'
import { type Branch, dealRows, growBranches } from './branches'
import { heartbeatOf } from './long-running'
import { hasRunAWhile, MemberRows } from './member-rows'
import { nestReported, type ReportedBranch } from './reported-rows'
import { type Outline, ROWS_IN_SUMMARY, type Row, summaryOf, waitForSlowest } from './row'
import { holdersOf, isBareList, numbersChildOf } from './rowless'
import { lastLinesOf, latestLinesOf, Tails } from './tails'
import { plainRow, type TaskRows } from './task-rows'

/** So many of a parent's latest failures keep their last lines under their rows. */
const FAILURES_WITH_LINES = 3

/** The sections below a parent, from top to bottom. */
const SECTION = { output: 0, subtasks: 1, members: 2, waitingMembers: 3, reported: 4 }

/** Siblings are sorted by these numbers in turn. */
type Order = [section: number, index: number, isAfterIndex?: 1]

/** A task or a ready-made row, with its order among its siblings. */
type Node = { order: Order; failure?: Report | undefined } & (
  | { task: TaskView }
  | ({ task?: undefined } & Pick<ReportedBranch, 'row'> & Partial<ReportedBranch>)
)

/** The tasks below a parent that do not run, nearest to the present first. */
interface Others {
  failures: Node[]
  waitingAndEnded: Node[]
  /** How many there are in all, also those that cannot get a row. */
  count: number
}

/** Chooses the reporter's rows for one frame. */
export class ReporterOutline implements Outline {
  /** A last row, which is about the whole program. */
  notice: string | undefined

  readonly #root: TaskView
  readonly #labels: Labels
  readonly #reports: Reports
  readonly #rows: TaskRows
  readonly #hasStartLines: () => boolean
  readonly #memberRows = new MemberRows()
  readonly #tails = new Tails()

  constructor(
    root: TaskView,
    labels: Labels,
    reports: Reports,
    rows: TaskRows,
    hasStartLines: () => boolean,
  ) {
    this.#hasStartLines = hasStartLines
    this.#reports = reports
    this.#labels = labels
    this.#root = root
    this.#rows = rows
  }

  restart(): void {}

  pick(height: number, now: number): { rows: Row[]; hidden: number } {
    if (this.notice === undefined) return this.#pickTasks(height, now)
    const { rows, hidden } = this.#pickTasks(height - 1, now)
    return {
      rows: [...rows, { ...plainRow('stopped', this.notice), lineage: [] }],
      hidden,
    }
  }

  #pickTasks(height: number, now: number): { rows: Row[]; hidden: number } {
    const top = topOf(this.#root)
    const { branches, left } = growBranches(top, height, (node) => this.#runningBelow(node, height, now))
    const others = new Map(
      branches.map(({ node, children }) => [node, this.#othersBelow(node, children, height)]),
    )
    const tails = this.#tailsIn(branches)
    let room = left
    const deal = (parents: Branch<Node>[], below: (node: Node) => Iterable<Node> | undefined): void => {
      room = dealRows(parents, room, (node) => (below(node) ?? [])[Symbol.iterator]())
    }

    // The running tasks have their rows. The room that is left goes to these, in this order.
    deal(branches, (node) => others.get(node)?.failures)
    deal(failuresIn(branches), ({ failure }) => this.#outputRows(lastLinesOf(failure as Report)))
    deal(branches, (node) => this.#outputRows(tails.get(node) ?? []))
    deal(branches, (node) => others.get(node)?.waitingAndEnded)

    // If there is room to spare, the only tasks without a row are those that are too young to show.
    return { rows: this.#rowsBelow(top, now), hidden: room > 0 ? 0 : countHidden(branches, others) }
  }

  running(height: number, now: number): Row[] {
    const top = topOf(this.#root)
    growBranches(top, height, (node) => this.#runningBelow(node, height, now))
    return this.#rowsBelow(top, now).filter(({ state }) => state === 'running')
  }

  summarize(now: number, columns: ColumnList | undefined): Summary {
    const rows = this.running(ROWS_IN_SUMMARY * 2, now)
    const hasNews = (row: Row): boolean => Boolean(row.status || row.outlook) || hasNumbers(row)
    const isInnermost = (row: Row, index: number): boolean =>
      (rows[index + 1]?.lineage.length ?? 0) <= row.lineage.length
    // Where start lines have named the tasks already, only rows with a number or a status are printed.
    const news = rows.flatMap((row, index) => {
      if (hasNews(row)) return row
      return !this.#hasStartLines() && isInnermost(row, index) ? { ...row, status: 'running' } : []
    })
    return summaryOf(news.slice(0, ROWS_IN_SUMMARY), columns)
  }

  heartbeat(now: number, isSilent: boolean): Summary | undefined {
    return heartbeatOf(this.#root, now, isSilent, this.#labels.of, this.#rows.usualOf)
  }

  conclude(): Summary {
    return summaryOf([])
  }

  *#runningBelow(node: Node, room: number, now: number): Generator<Node> {
    const { task } = node
    if (task?.ending) return
    const reported = task
      ? nestReported(task.node.childProcesses?.reported ?? [], this.#labels)
      : (node.below ?? [])
    yield* reported.map((branch, index): Node => ({ ...branch, order: [SECTION.reported, index] }))
    if (!task) return
    const child = numbersChildOf(task)
    if (task.node.plan && !task.kind.keep) {
      yield* this.#memberRows
        .of(task, room, now)
        .map((member, position): Node => ({ task: member, order: [SECTION.members, position] }))
      return
    }
    for (const member of task.running) {
      if (member === child || isBareList(member)) yield* this.#runningBelow(nodeOf(member), room, now)
      else if (showsAtOnce(member) || hasRunAWhile(member, now)) yield nodeOf(member)
    }
  }

  #tailsIn(branches: Branch<Node>[]): Map<Node, string[]> {
    const [top] = branches as [Branch<Node>]
    const tails = new Map([[top.node, latestLinesOf(this.#root)]])
    for (const { node, children } of branches) {
      const nodes = children.flatMap((child) => (child.node.task ? child.node : []))
      const lines = node.task
        ? this.#tails.of(
            node.task,
            nodes.map(({ task }) => task as TaskView),
          )
        : []
      for (const [index, each] of nodes.entries()) tails.set(each, lines[index] ?? [])
    }
    return tails
  }

  /** The newest line comes first, because it should be the last to lose its row. Blank rows come last. */
  *#outputRows(lines: string[]): Generator<Node> {
    const numbered = lines.map((line, index) => ({ line, index }))
    for (const { line, index } of [
      ...numbered.filter(({ line }) => line).reverse(),
      ...numbered.filter(({ line }) => !line),
    ]) {
      yield { order: [SECTION.output, index], row: plainRow('output', this.#labels.tint(line)) }
    }
  }

  #othersBelow({ task }: Node, shown: Branch<Node>[], room: number): Others {
    if (!task || task.ending) return { failures: [], waitingAndEnded: [], count: 0 }
    const waiting: Node[] = []
    let waitingCount = 0
    for (const { kind, traits, waiting: members } of holdersOf(task)) {
      if (!traits.schedulesMembers) continue
      const section = traits.countsMembers && !kind.keep ? SECTION.waitingMembers : SECTION.subtasks
      waitingCount += members.size
      for (const member of members) {
        if (waiting.length >= room) break
        waiting.push({ task: member, order: [section, member.id] })
      }
    }
    // A member that has just ended may still have its row.
    const inRows = new Set(shown.map(({ node }) => node.task?.id))
    const pending = this.#reports.under(task)
    const listed = pending.listed.filter(({ id }) => !inRows.has(id))
    const withLines = new Set(listed.filter(({ mustShow }) => mustShow).slice(-FAILURES_WITH_LINES))
    const lines = listed.map(
      (each): Node => ({
        row: this.#rows.ofEnded(each),
        order: [SECTION.subtasks, each.id],
        failure: withLines.has(each) ? each : undefined,
      }),
    )
    const order: Order = [SECTION.subtasks, Math.max(0, ...listed.map(({ id }) => id)), 1]
    const folds = foldsOf(pending.folded).map(
      (fold): Node => ({ order, row: plainRow(fold.state, fold.label) }),
    )
    const isFailure = (_: Node, index: number): boolean => listed[index]?.mustShow === true
    const ended = [...lines.filter((node, index) => !isFailure(node, index)), ...folds].reverse()
    const inTurn = Array.from({ length: Math.max(ended.length, waiting.length) }, (_, at) => [
      waiting[at],
      ended[at],
    ])
    return {
      failures: lines.filter(isFailure).reverse(),
      waitingAndEnded: inTurn.flat().filter((node) => node !== undefined),
      count: lines.length + folds.length + waitingCount,
    }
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

function nodeOf(task: TaskView): Node {
  return { task, order: [SECTION.subtasks, task.id] }
}

function topOf(root: TaskView): Branch<Node> {
  return { node: nodeOf(root), children: [] }
}

function failuresIn(branches: Branch<Node>[]): Branch<Node>[] {
  return branches.flatMap(({ children }) => children).filter(({ node }) => node.failure)
}

function countHidden(branches: Branch<Node>[], others: Map<Node, Others>): number {
  let hidden = 0
  for (const { node, children } of branches) {
    const wanted = runningCount(node) + (others.get(node)?.count ?? 0)
    hidden += Math.max(0, wanted - children.filter(isNotOutput).length)
  }
  return hidden
}

function isNotOutput({ node }: Branch<Node>): boolean {
  return node.task !== undefined || node.row.state !== 'output'
}

function inOrder(branches: Branch<Node>[]): Branch<Node>[] {
  return branches.sort(
    ({ node: { order: a } }, { node: { order: b } }) =>
      a[0] - b[0] || a[1] - b[1] || (a[2] ?? 0) - (b[2] ?? 0),
  )
}

function runningCount(node: Node): number {
  const { task } = node
  if (!task) return node.below?.length ?? 0
  if (task.ending) return 0
  const reported = task.node.childProcesses?.reported.filter(({ depth }) => depth === 0).length ?? 0
  return holdersOf(task).reduce((sum, holder) => sum + holder.running.size - 1, 1 + reported)
}
