import type { Span } from './run'

/** A record's time and its duration are each rounded, so a task can seem to lie outside its parent by this much. */
const ROUNDING = 2000

/** A task in a trace. Its times are in microseconds from the run's start. */
export interface Placed {
  readonly span: Span
  start: number
  end: number
  /** From 1, once it is placed. */
  lane: number
  /** The task that encloses this one in its lane. If there is none, the lane is free when this task ends. */
  around: Placed | undefined
  /** The time from which the next subtask can share this task's lane. */
  freeFrom: number
}

/** The events of one `tid` have to nest, so a task that overlaps a sibling takes a lane of its own. */
export function placeInLanes(tree: Span[], origin: number): Placed[] {
  const places = new Map<Span | undefined, Placed>()
  for (const span of tree) {
    const parent = places.get(span.parent)
    const [start, end] = [span.start, span.end].map((time) => within(parent, (time - origin) * 1000)) as [
      number,
      number,
    ]
    places.set(span, { span, start, end, lane: 0, around: undefined, freeFrom: start })
  }
  const byStart = [...places.values()].sort((a, b) => a.start - b.start)
  const byEnd = byStart.toSorted((a, b) => a.end - b.end)
  const free: number[] = []
  let lanes = 0
  let ended = 0
  for (const placed of byStart) {
    const { start, end } = placed
    // A lane is not free in the very moment of an end, since a task that takes no time may still belong there.
    for (let past = byEnd[ended]; past?.lane && past.end < start; past = byEnd[++ended]) {
      if (!past.around) free.push(past.lane)
    }
    const parent = places.get(placed.span.parent)
    const slack = start === end ? ROUNDING : 0
    if (parent?.lane && start + slack >= parent.freeFrom && end <= parent.end) {
      placed.lane = parent.lane
      placed.around = parent
      placed.start = Math.max(start, parent.freeFrom)
      placed.freeFrom = placed.start
      parent.freeFrom = placed.end = Math.max(end, placed.start)
    } else {
      placed.lane = free.pop() ?? ++lanes
    }
  }
  spreadInstants(byStart)
  return byStart
}

function within(parent: Placed | undefined, time: number): number {
  const nearest = parent ? Math.min(Math.max(time, parent.start), parent.end) : time
  return Math.abs(nearest - time) <= ROUNDING ? nearest : time
}

/**
 * Trace viewers exclude an event's end, so an event of zero length would fall out of its parent. Each such event gets
 * a microsecond, and later events in its lane move as far as needed.
 */
function spreadInstants(byStart: Placed[]): void {
  const lanes = new Map<number, Placed[]>()
  for (const placed of byStart) if (!placed.around) lanes.set(placed.lane, [])
  const inside = new Map<Placed, Placed[]>()
  for (const placed of byStart) {
    inside.set(placed, [])
    ;(placed.around ? inside.get(placed.around) : lanes.get(placed.lane))?.push(placed)
  }
  for (const outermost of lanes.values()) {
    const toDo = outermost.reverse().map((placed) => ({ placed, isOpen: false }))
    let reached = 0
    for (let next = toDo.pop(); next; next = toDo.pop()) {
      const { placed, isOpen } = next
      if (isOpen) {
        reached = placed.end = Math.max(placed.end, reached, placed.start + 1)
        continue
      }
      reached = placed.start = Math.max(placed.start, reached)
      toDo.push({ placed, isOpen: true })
      for (const each of inside.get(placed)?.reverse() ?? []) toDo.push({ placed: each, isOpen: false })
    }
  }
}
