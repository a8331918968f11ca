/** The amount that was done by some time, in milliseconds. */
interface Point {
  time: number
  done: number
}

/** The graph of a count over time. Older points lie further apart, so a year of changes takes a few hundred points. */
export class History {
  /** The newest point comes first. */
  #points: Point[] = [{ time: 0, done: 0 }]

  /** Notes that `amount` more was done, `span` milliseconds after the change before. */
  add(span: number, amount: number): void {
    const latest = this.#points[0] as Point
    const newest = { time: latest.time + span, done: latest.done + amount }
    const points = this.#points
    const kept = [newest]
    let newer = newest
    for (let index = 0; index < points.length; index++) {
      const older = points[index + 1]
      if (older && newer.time - older.time < (newest.time - newer.time) / 8) continue
      newer = points[index] as Point
      kept.push(newer)
    }
    this.#points = kept
  }

  /** The mean rate over at least the last `span` milliseconds. */
  recentRate(span: number): number {
    return slopeOf(this.#last(span))
  }

  /** The mean rate over the later half of the time, or since the speed last changed. `gap` is the usual gap. */
  lastingRate(gap: number): number {
    const points = this.#last(Math.max(spanOf(this.#points) / 2, 8 * gap))
    return slopeOf(sinceLastBend(points, Math.max(3000, 6 * gap)))
  }

  #last(span: number): Point[] {
    const { time } = this.#points[0] as Point
    const end = this.#points.findIndex((point) => time - point.time >= span)
    return end < 0 ? this.#points : this.#points.slice(0, end + 1)
  }
}

/** A bend counts if it is this many times as large as the wobble. */
const CLEAR_BEND = 1.5

/** The speed has changed if the graph has a bend that is clearly larger than the wobble on either side of it. */
function sinceLastBend(points: Point[], minSpan: number): Point[] {
  const bend = farthestFromLine(points)
  const [later, earlier] = [points.slice(0, bend.index + 1), points.slice(bend.index)]
  if (spanOf(later) < minSpan) return points
  const wobble = Math.max(farthestFromLine(later).distance, farthestFromLine(earlier).distance)
  return bend.distance > CLEAR_BEND * wobble ? sinceLastBend(later, minSpan) : points
}

/** The point that lies farthest from the straight line between the two ends. */
function farthestFromLine(points: Point[]): { index: number; distance: number } {
  const [newest, slope] = [points[0] as Point, slopeOf(points)]
  const distances = points.map(({ time, done }) =>
    Math.abs(newest.done - done - slope * (newest.time - time)),
  )
  const distance = Math.max(...distances)
  // Rounding may favour an end of a straight graph, and an end is no bend.
  return { index: Math.max(0, Math.min(distances.indexOf(distance), points.length - 2)), distance }
}

function spanOf(points: Point[]): number {
  return (points[0] as Point).time - (points.at(-1) as Point).time
}

function slopeOf(points: Point[]): number {
  return ((points[0] as Point).done - (points.at(-1) as Point).done) / spanOf(points)
}
