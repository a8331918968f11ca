import { FIGURES, listFigures, type Reading, safeUnit } from '@gaugekit/gauge/internal/figures'
import type { Look } from '@gaugekit/gauge/internal/look'
import { type Content, moreRow, PLAIN_WIDTH, type Summary } from '@gaugekit/gauge/internal/rows'
import { fit, toText } from '@gaugekit/gauge/internal/text'
import type { Redactor } from '../records/redaction/redactor'
import type { Group } from '../work/group'
import type { Work } from '../work/work'
import { type Branch, pickBranches } from './branches'
import { countOf, Readings } from './readings'
import { type Row, RowLayout } from './row-layout'

const ROWS_IN_SUMMARY = 3

type SourcedRow = Row & { source: Work }

/** What a view asks its face at each frame, because `configure` can change the answers. */
export interface Appearance {
  look(): Look
  redactor(): Redactor | undefined
  /** The name of the row that stands for all the work. */
  title(): string
}

/** A tree of work, as rows or as a plain line. */
export class TreeView implements Content {
  /** It is called when a frame finds the tree idle, which is how the end of a worker's item is noticed. */
  onIdle = (): void => {}

  readonly #root: Group
  readonly #appearance: Appearance
  #readings = new Readings()
  readonly #layout = new RowLayout()
  readonly #labels = new WeakMap<Work, { name: unknown; label: string }>()
  /** The root has a row once there is waiting work to fold into it, until all is done. */
  #rootShown = false
  /** What has run since the tree was last idle. */
  #job: { label: string; source: Work; startedAt: number } | undefined
  /** The mean of the top rows, as they were last shown. */
  #completed: number | undefined

  constructor(root: Group, appearance: Appearance) {
    this.#root = root
    this.#appearance = appearance
  }

  get idle(): boolean {
    return this.#root.fraction() === 1 || this.#root.allTime.units === 0
  }

  /** New work begins after all the old has finished. */
  restart(): void {
    this.#rootShown = false
    this.#job = undefined
    this.#readings = new Readings()
  }

  rows(width: number, height: number, now: number): string[] {
    let { rows, hidden } = this.#pick(height, now)
    if (hidden > 0 && height > 1) ({ rows, hidden } = this.#pick(height - 1, now))
    const look = this.#appearance.look()
    const lines = this.#layout.render(rows, width, look, now)
    return hidden > 0 && height > 1 ? [...lines, look.palette.quiet(moreRow(hidden, width))] : lines
  }

  summary(now: number): Summary {
    const { rows } = this.#pick(ROWS_IN_SUMMARY, now)
    const [first] = rows
    if (!first) return this.#lastLine(now)
    const label = fit(first.label, PLAIN_WIDTH).text
    const parts = rows.map((row) =>
      [fit(row.label, PLAIN_WIDTH).text, listFigures(row.reading).join(', ')].filter(Boolean).join(': '),
    )
    this.#job = { startedAt: now, ...this.#job, label, source: first.source }
    return { label, text: parts.join(' | '), completed: first.reading.completed }
  }

  overall(): { completed: number | undefined; failed: boolean } {
    return { completed: this.#completed, failed: this.#root.feed.trouble === 'failed' }
  }

  #lastLine(now: number): Summary {
    const { label = this.#labelOf(this.#root), source = this.#root, startedAt = now } = this.#job ?? {}
    const took = FIGURES.elapsed({ elapsed: (now - startedAt) / 1000 })
    const { trouble } = this.#root.feed
    if (trouble !== 'stopped') {
      const outcome = trouble ? `ended with failures after ${took}` : `100%, done in ${took}`
      return { label, text: `${label}: ${outcome}`, completed: 1 }
    }
    const count = countOf(source)
    const reached =
      count?.done || count?.total ? ` at ${FIGURES.count({ ...count, unit: safeUnit(count.unit) })}` : ''
    const completed = count?.total ? count.done / count.total : undefined
    return { label, text: `${label}: stopped${reached} after ${took}`, completed }
  }

  #pick(height: number, now: number): { rows: SourcedRow[]; hidden: number } {
    const root = this.#root
    root.poll()
    if (this.idle) {
      queueMicrotask(this.onIdle)
      return { rows: [], hidden: 0 }
    }
    const open = root.tally.units - root.tally.finished
    const waiting = open - root.roster.running.size - root.roster.unsized.size
    this.#rootShown ||= waiting > 0 && (open > 1 || root.newest?.phase !== 'waiting')
    const { top, hidden } = pickBranches(root, height - Number(this.#rootShown))
    const rows: SourcedRow[] = []
    const visit = ({ work, source, children }: Branch, lineage: boolean[]): Reading => {
      const failures = source.isGroup() ? source.tally.failed : 0
      const reading = this.#readings.of(source, now)
      rows.push({ source, lineage, label: this.#labelOf(work), failures, reading })
      for (const child of children) {
        // A group cannot end before its slowest part, whatever the weights say.
        const { eta = 0 } = visit(child, [...lineage, child === children.at(-1)])
        if (reading.eta) reading.eta = Math.max(reading.eta, eta)
      }
      return reading
    }
    for (const branch of this.#rootShown ? [top] : top.children) visit(branch, [])
    const known = rows.flatMap(({ lineage, reading }) =>
      lineage.length === 0 ? (reading.completed ?? []) : [],
    )
    this.#completed = known.length > 0 ? known.reduce((sum, each) => sum + each) / known.length : undefined
    return { rows, hidden }
  }

  #labelOf(work: Work): string {
    const atTop = work.isGroup() && (work.link?.group ?? work) === this.#root
    const name = work.owner.name ?? (atTop ? this.#appearance.title() : 'working')
    const redactor = this.#appearance.redactor()
    if (!redactor) return toText(name)
    // Redaction reads the whole name, so it is done once and not once a frame.
    let known = this.#labels.get(work)
    if (known?.name !== name) known = { name, label: redactor.text(toText(name)) }
    this.#labels.set(work, known)
    return known.label
  }
}
