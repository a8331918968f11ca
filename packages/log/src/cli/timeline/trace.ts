import { closeSync, openSync } from 'node:fs'
import { writeFully } from '@gaugekit/gauge/internal/output'
import { stripStyles } from '@gaugekit/gauge/internal/text'
import { explaining } from '../shell/files'
import { axisOf } from './picture'
import type { Span } from './run'
import { type Placed, placeInLanes } from './trace-lanes'

const BATCH = 1000

/** Writes the Trace Event format, which Perfetto and Chrome open. `tree` has each task after its parent. */
export function writeTrace(path: string, tree: Span[]): void {
  const events = placeInLanes(tree, axisOf(tree).start)
  const eventOf = ({ span: { name, state }, start, end, lane }: Placed): string =>
    JSON.stringify({
      name: stripStyles(name),
      cat: 'task',
      ph: 'X',
      pid: 1,
      tid: lane,
      ts: start,
      dur: end - start,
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
