import { renderRow, type StyledRow } from '../layout/row'
import { type Plan, RowPlanner } from '../layout/row-planner'
import { DONE_MARKS, type Look } from '../layout/smooth'
import type { Status } from '../layout/types'
import type { Reading } from '../numbers/figures'
import { toText } from '../text/to-text'

const stacks = new WeakMap<object, StackedRows>()

/** The rows with numbers of all the gauges on one stream. They share a planner, so that they line up. */
export class StackedRows {
  static of(stream: object): StackedRows {
    const stack = stacks.get(stream) ?? new StackedRows()
    stacks.set(stream, stack)
    return stack
  }

  readonly #planner = new RowPlanner()
  readonly #rows = new Map<object, StyledRow>()
  #plan: Plan | undefined

  /** Notes what a gauge shows in this frame. */
  set(owner: object, { section, subsection }: Status, reading: Reading, look: Look, now: number): void {
    const doneMark = look.palette.success(look.unicode ? DONE_MARKS.unicode : DONE_MARKS.ascii)
    const mark = reading.completed === 1 ? doneMark : look.spinner(now)
    const name = toText(section)
    const lead = name ? `${mark} ` : mark
    const status = toText(subsection)
    this.#rows.set(owner, {
      lead,
      name,
      note: '',
      fixedCells: name ? 2 : 1,
      status,
      reading,
      isRunning: true,
    })
    this.#plan = undefined
  }

  delete(owner: object): void {
    if (this.#rows.delete(owner) && this.#rows.size === 0) this.#planner.restart()
  }

  /** For a gauge that has been set. */
  render(owner: object, width: number, look: Look, now: number): string {
    if (this.#plan?.width !== width)
      this.#plan = this.#planner.plan([...this.#rows.values()], width, look, now)
    return renderRow(this.#rows.get(owner) as StyledRow, this.#plan, look)
  }
}
