import type { ReportedRow } from '@gaugekit/gauge/internal/channel'
import { meanCompleted } from '@gaugekit/gauge/internal/figures'
import { type ColumnList, DEFAULT_COLUMNS } from '@gaugekit/gauge/internal/layout'
import type { Look } from '@gaugekit/gauge/internal/look'
import { type Content, moreRow, type Summary } from '@gaugekit/gauge/internal/rows'
import type { Group } from '../../work/group'
import { RowLayout } from '../layout/row-layout'
import type { Outline } from '../outlines/row'

/** A tree of work as content for the screen: an outline chooses the rows, and a layout words them. */
export class TreeView implements Content {
  /** Called when a frame finds the tree idle. That is how the end of a worker's item is noticed. */
  onIdle = (): void => {}

  readonly #root: Group
  readonly #outline: Outline
  readonly #look: () => Look
  readonly #columns: () => ColumnList | undefined
  readonly #layout = new RowLayout()
  /** The mean of the top rows, as they were last shown. */
  #completed: number | undefined

  constructor(
    root: Group,
    outline: Outline,
    look: () => Look,
    columns: () => ColumnList | undefined = () => undefined,
  ) {
    this.#root = root
    this.#outline = outline
    this.#look = look
    this.#columns = columns
  }

  get idle(): boolean {
    return this.#root.isIdle
  }

  /** New work begins after all the old has finished. */
  restart(): void {
    this.#outline.restart()
    this.#layout.restart()
  }

  rows(width: number, height: number, now: number): string[] {
    if (!this.#hasWork()) return []
    let { rows, hidden } = this.#outline.pick(height, now)
    if (hidden > 0 && height > 1) ({ rows, hidden } = this.#outline.pick(height - 1, now))
    this.#completed = meanCompleted(rows.filter(({ lineage }) => lineage.length === 0))
    if (rows.length === 0) return []
    const look = this.#look()
    const lines = this.#layout.render(rows, this.#columns() ?? DEFAULT_COLUMNS, width, look, now)
    return hidden > 0 && height > 1 ? [...lines, look.palette.quiet(moreRow(hidden, width))] : lines
  }

  summary(now: number): Summary {
    return this.#hasWork() ? this.#outline.summarize(now, this.#columns()) : this.#outline.conclude(now)
  }

  heartbeat(now: number, isSilent: boolean): Summary | undefined {
    return this.#outline.heartbeat?.(now, isSilent)
  }

  report(height: number, now: number): ReportedRow[] {
    const rows = this.#hasWork() ? this.#outline.running(height, now) : []
    return rows.map(({ lineage, label, status, time, outlook, reading }) => ({
      depth: lineage.length,
      label,
      status,
      time,
      outlook,
      reading,
    }))
  }

  stencilOf(row: string): string | undefined {
    return this.#layout.stencilOf(row)
  }

  overall(): { completed: number | undefined; failed: boolean } {
    return { completed: this.#completed, failed: this.#root.events.trouble === 'failed' }
  }

  #hasWork(): boolean {
    this.#root.poll()
    if (!this.idle) return true
    // The screen is in the middle of a frame, and cannot lose a source now.
    queueMicrotask(this.onIdle)
    return false
  }
}
