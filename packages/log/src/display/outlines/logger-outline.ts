import { exactCount, FIGURES, type Reading } from '@gaugekit/gauge/internal/figures'
import type { Summary } from '@gaugekit/gauge/internal/rows'
import type { Group } from '../../work/group'
import type { Link } from '../../work/link'
import type { Count, Work } from '../../work/work'
import { type Labels, unitOf } from '../words/labels'
import { type Branch, growBranches } from './branches'
import { Readings } from './readings'
import { type Outline, ROWS_IN_SUMMARY, type Row, summaryOf, waitForSlowest } from './row'

interface Node {
  /** The work whose name is on the row. */
  work: Work
  /** The work whose numbers are on the row. */
  source: Work
  index: number
}

/** Gives a row to running work alone. Finished and waiting work folds into its parent's count. */
export class LoggerOutline implements Outline {
  readonly #root: Group
  readonly #labels: Labels
  readonly #title: () => string
  #readings: Readings
  /** The root has a row once there is waiting work to fold into it, until all is done. */
  #rootShown = false
  /** What has run since the tree was last idle. */
  #job: { label: string; source: Work | undefined; startedAt: number } | undefined

  /** `title` names the row that stands for all the work. */
  constructor(root: Group, labels: Labels, title: () => string) {
    this.#root = root
    this.#labels = labels
    this.#title = title
    this.#readings = new Readings(labels.of, false)
  }

  restart(): void {
    this.#rootShown = false
    this.#job = undefined
    this.#readings = new Readings(this.#labels.of, false)
  }

  pick(height: number, now: number): { rows: Row[]; hidden: number } {
    const root = this.#root
    const open = root.tally.units - root.tally.finished
    const loneWaiting = open === 1 && root.newest?.phase === 'waiting' ? root.newest : undefined
    this.#rootShown ||= root.roster.waiting.size > 0 && !loneWaiting
    const top: Branch<Node> = { node: { work: root, source: root, index: 0 }, children: [] }
    const { branches, left } = growBranches(top, height - Number(this.#rootShown), activeBelow)
    const hidden = branches.reduce((sum, { node, children }) => sum + activeCount(node) - children.length, 0)
    // A lone job shows from the moment that it is added.
    if (loneWaiting && left > 0) top.children.push({ node: nodeOf(loneWaiting), children: [] })

    const rows: Row[] = []
    const visit = ({ node: { work, source }, children }: Branch<Node>, lineage: boolean[]): Reading => {
      const failures = source.isGroup() ? source.tally.failed : 0
      const reading = this.#readings.of(source, now)
      rows.push({ source, lineage, state: 'running', label: this.#labelOf(work), failures, reading })
      for (const child of children)
        waitForSlowest(reading, visit(child, [...lineage, child === children.at(-1)]))
      return reading
    }
    for (const { children } of branches) children.sort((a, b) => a.node.index - b.node.index)
    for (const branch of this.#rootShown ? [top] : top.children) visit(branch, [])
    return { rows, hidden }
  }

  running(height: number, now: number): Row[] {
    return this.pick(height, now).rows
  }

  summarize(now: number): Summary {
    const rows = this.running(ROWS_IN_SUMMARY, now)
    const summary = summaryOf(rows)
    this.#job = { startedAt: now, ...this.#job, label: summary.label, source: rows[0]?.source }
    return summary
  }

  conclude(now: number): Summary {
    const { label = this.#labelOf(this.#root), source = this.#root, startedAt = now } = this.#job ?? {}
    const took = FIGURES.elapsed({ elapsed: (now - startedAt) / 1000 })
    const { trouble } = this.#root.events
    if (trouble !== 'stopped') {
      const outcome = trouble ? `ended with failures after ${took}` : `100%, done in ${took}`
      return { label, text: `${label}: ${outcome}`, completed: 1 }
    }
    const count = countOf(source)
    const reached =
      count?.done || count?.total
        ? ` at ${exactCount({ ...count, unit: unitOf(count.unit, this.#labels.of) })}`
        : ''
    const completed = count?.total ? count.done / count.total : undefined
    return { label, text: `${label}: stopped${reached} after ${took}`, completed }
  }

  #labelOf(work: Work): string {
    const atTop = work.isGroup() && (work.link?.group ?? work) === this.#root
    return this.#labels.of(work.owner.name ?? (atTop ? this.#title() : 'working'))
  }
}

function nodeOf({ work, index }: Link): Node {
  let source = work
  for (let child = numbersChildOf(source); child; child = numbersChildOf(source)) source = child
  return { work, source, index }
}

/**
 * A group's only member takes no row if it has no name, since it adds nothing but numbers. In a running task,
 * finished members are ignored, because they may be earlier attempts.
 */
function numbersChildOf(work: Work): Work | undefined {
  if (!work.isGroup() || work.plan) return undefined
  const { tally, newest } = work
  const alone = tally.units === 1 || (work.callbackRunning && tally.units - tally.finished === 1)
  return alone && newest && !newest.work.owner.name && newest.phase !== 'finished' ? newest.work : undefined
}

function* activeBelow({ source }: Node): Generator<Node> {
  if (!source.isGroup()) return
  for (const link of source.roster.running) yield nodeOf(link)
  for (const link of source.roster.unsized) yield nodeOf(link)
}

function activeCount({ source }: Node): number {
  return source.isGroup() ? source.roster.running.size + source.roster.unsized.size : 0
}

/** How far some work has come: by its own count, its members' bytes, or the members that were not stopped. */
function countOf(work: Work): Count | undefined {
  work.fraction()
  return work.count() ?? (work.isGroup() ? (work.bytes() ?? work.countOfMembers()) : undefined)
}
