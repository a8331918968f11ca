import { closeSync, openSync } from 'node:fs'
import { writeFully } from '@gaugekit/gauge/internal/output'
import { stripStyles } from '@gaugekit/gauge/internal/text'
import { explaining } from '../shell/files'
import { axisOf } from './picture'
import type { Span } from './run'

const BATCH = 1000
/** A record's time and its duration are each rounded, so a task can seem to outlast its parent by this much. */
const ROUNDING = 2

/** Writes the Trace Event format, which Perfetto and Chrome open. `tree` has each task after its parent. */
export function writeTrace(path: string, tree: Span[]): void {
  const origin = axisOf(tree).start
  const events = placeInLanes(tree)
  const eventOf = ({ span: { name, start, state }, end, lane }: Placed): string =>
    JSON.stringify({
      name: stripStyles(name),
      cat: 'task',
      ph: 'X',
      pid: 1,
      tid: lane,
      ts: (start - origin) * 1000,
      dur: (end - start) * 1000,
      args: { state: state === 'started' ? 'unfinished' : state },
    })
  explaining(`write ${path}`, () => {
    const fd = openSync(path, 'w')
    writeFully(fd, '{"displayTimeUnit":"ms","traceEvents":[\n')
    for (let from = 0; from < events.length; from += BATCH)
      writeFully(
        fd,
        (from > 0 ? ',\n' : '') +
          events
            .slice(from, from + BATCH)
            .map(eventOf)
            .join(',\n'),
      )
    writeFully(fd, '\n]}\n')
    closeSync(fd)
  })
}

interface Placed {
  readonly span: Span
  readonly end: number
  /** From 1, once it is placed. */
  lane: number
  /** It is the outermost in its lane, which is free again when it ends. */
  ownsLane: boolean
  /** From when the next task inside it can share its lane. */
  freeFrom: number
}

/** The events of one `tid` have to nest, so a task that overlaps a sibling takes a lane of its own. */
function placeInLanes(tree: Span[]): Placed[] {
  const places = new Map<Span | undefined, Placed>()
  for (const span of tree) {
    const limit = places.get(span.parent)?.end ?? span.end
    const end = span.end - limit <= ROUNDING && limit >= span.start ? Math.min(span.end, limit) : span.end
    places.set(span, { span, end, lane: 0, ownsLane: false, freeFrom: span.start })
  }
  const byStart = [...places.values()].sort((a, b) => a.span.start - b.span.start)
  const byEnd = byStart.toSorted((a, b) => a.end - b.end)
  const free: number[] = []
  let lanes = 0
  let ended = 0
  for (const placed of byStart) {
    const { start } = placed.span
    for (let past = byEnd[ended]; past?.lane && past.end <= start; past = byEnd[++ended]) {
      if (past.ownsLane) free.push(past.lane)
    }
    const parent = places.get(placed.span.parent)
    if (parent?.lane && start >= parent.freeFrom && placed.end <= parent.end) {
      placed.lane = parent.lane
      parent.freeFrom = placed.end
    } else {
      placed.lane = free.pop() ?? ++lanes
      placed.ownsLane = true
    }
  }
  return byStart
}
