import type { StoredTask } from '../reading/record'

export const MAX_TASKS = 1_000_000

/** A task on the run's time axis, in milliseconds since 1970. */
export interface Span {
  readonly name: string
  readonly parentId: number | null
  readonly start: number
  end: number
  /** `started` means that the task's end is not in the file. */
  state: StoredTask['state']
  hasTrouble: boolean
  parent: Span | undefined
  children: Span[] | undefined
}

/** The tasks of one run, gathered from their records. */
export class Run {
  isTooLarge = false

  readonly #spans = new Map<number, Span>()
  #lastHeard = -Infinity

  /** The run was alive at this time, so its unfinished tasks have lasted at least until then. */
  hear(time: number): void {
    this.#lastHeard = Math.max(this.#lastHeard, time)
  }

  /** A map's member that failed has an end and no start. */
  add({ id, parent, name, state, ms, hasTrouble }: StoredTask, time: number): void {
    const known = this.#spans.get(id)
    if (known && state === 'started') return
    if (!known && this.#spans.size === MAX_TASKS) {
      this.isTooLarge = true
      return
    }
    const start = known?.start ?? time - ms
    const parentId = known ? known.parentId : parent
    this.#spans.set(id, {
      name,
      parentId,
      start,
      end: start + ms,
      state,
      hasTrouble,
      parent: undefined,
      children: undefined,
    })
  }

  /** Every task, each after its parent, and siblings in the order that they began. */
  toTree(): Span[] {
    const spans = [...this.#spans.values()].sort((a, b) => a.start - b.start)
    const end = spans.reduce((latest, span) => Math.max(latest, span.end), this.#lastHeard)
    for (const span of spans) {
      if (span.state === 'started') span.end = end
      span.parent = span.parentId === null ? undefined : this.#spans.get(span.parentId)
    }
    breakCycles(spans)
    for (const span of spans) {
      if (!span.parent) continue
      span.parent.children ??= []
      span.parent.children.push(span)
    }
    const tree = spans.filter(({ parent }) => !parent)
    for (const span of tree) for (const child of span.children ?? []) tree.push(child)
    return tree
  }
}

/** A damaged file can make a task its own ancestor. */
function breakCycles(spans: Span[]): void {
  const reachedFrom = new Map<Span, Span>()
  for (const first of spans) {
    let span: Span | undefined = first
    for (; span && !reachedFrom.has(span); span = span.parent) reachedFrom.set(span, first)
    if (span && reachedFrom.get(span) === first) span.parent = undefined
  }
}
