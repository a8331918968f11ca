/** This share of the last run counts as already seen at its old speed, so that the first moments do not decide. */
const PRIOR_SHARE = 1 / 20
/** This run disagrees with the last once it is this many times slower or faster, until it is back within the second. */
const DISAGREES_FROM = 3
const AGREES_BELOW = 2

/** How much of the last run's work this run had done at some time. Both are in milliseconds. */
interface Point {
  time: number
  past: number
}

/** The time left of a map or a list, from its members' last times and this run's speed. docs/time-left.md has the formula. */
export class Forecast {
  /** The sum of the last times of this run's members. */
  readonly #work: number
  readonly #parallel: number
  readonly #points: Point[] = [{ time: 0, past: 0 }]
  /** The last times of the members that have ended, and their times in this run. */
  #finished = 0
  #spent = 0
  #disagrees = false

  constructor(work: number, parallel: number) {
    this.#work = work
    this.#parallel = parallel
  }

  finish(old: number, took: number): void {
    this.#finished += old
    this.#spent += took
  }

  /** The part of its last time that a running member has used, at the speed of the members that have ended. */
  usedBy(old: number, age: number): number {
    const prior = this.#work * PRIOR_SHARE
    return Math.min(old, (age * (this.#finished + prior)) / (this.#spent + prior))
  }

  /** `running` is the part of their last times that the running members have used. Returns seconds. */
  timeLeft(time: number, running: number): number | undefined {
    const total = this.#work / this.#parallel
    const past = (this.#finished + running) / this.#parallel
    const prior = total * PRIOR_SHARE
    // The points lie further and further apart, so that a long run keeps few.
    if (time > (this.#points.at(-1) as Point).time * 1.02) this.#points.push({ time, past })
    const slowdown = (time + prior) / (past + prior)
    const factor = Math.max(slowdown, 1 / slowdown)
    this.#disagrees = factor > (this.#disagrees ? AGREES_BELOW : DISAGREES_FROM)
    // The more this run's speed differs from the old one, the less the old one counts.
    const weight = prior / factor ** 2
    const left =
      ((total - past) * (time / 2 + weight)) / (Math.max(0, past - this.#pastAt(time / 2)) + weight)
    // Rounding leaves a little over once the last member has used up its time.
    return !this.#disagrees && left >= 1 ? left / 1000 : undefined
  }

  #pastAt(time: number): number {
    const index = this.#points.findLastIndex((point) => point.time <= time)
    const before = this.#points[Math.max(0, index)] as Point
    const after = this.#points[index + 1]
    if (!after) return before.past
    return before.past + ((after.past - before.past) * (time - before.time)) / (after.time - before.time)
  }
}
