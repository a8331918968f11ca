import type { Link } from './link'

/** The sums over some of a group's links. */
export class Tally {
  units = 0
  weight = 0
  begun = 0
  finished = 0
  /** Failed, skipped and stopped members are among the finished ones. */
  failed = 0
  skipped = 0
  stopped = 0
  stoppedWeight = 0
  skippedWeight = 0
  countingOther = 0
  countingBytes = 0
  bytesDone = 0
  bytesTotal = 0
  bytesResumed = 0
  /** Of the members whose number of bytes is known: how many there are, and what they weigh. */
  sized = 0
  sizedWeight = 0
  /** What those of them weigh that count bytes. The others ended without counting. */
  bytesWeight = 0

  readonly #weightDone = new Sum()

  get weightDone(): number {
    return this.#weightDone.value
  }

  admit(link: Link, sign: 1 | -1 = 1): void {
    this.units += sign
    this.weight += sign * link.weight
  }

  /** Adds what the link has counted, or with a `sign` of -1 takes it out again. */
  count(link: Link, sign: 1 | -1): void {
    const { weight, fraction, measure } = link
    if (fraction > 0) {
      this.begun += sign
      this.#weightDone.add(sign * weight * fraction)
    }
    if (link.phase === 'finished') this.finished += sign
    if (link.failed) this.failed += sign
    if (link.skipped) {
      this.skipped += sign
      this.skippedWeight += sign * weight
    }
    if (link.stopped) {
      this.stopped += sign
      this.stoppedWeight += sign * weight
    }
    if (typeof measure === 'object') {
      this.countingBytes += sign
      this.bytesDone += sign * measure.done
      // A member that reports its whole size at once has not resumed. It has only reported late.
      const { resumed = 0, total = 0 } = measure
      if (resumed < total) this.bytesResumed += sign * resumed
      this.bytesTotal += sign * total
      if (measure.total !== undefined) this.bytesWeight += sign * weight
    } else if (measure === 'other') {
      this.countingOther += sign
    }
    if (typeof measure === 'object' ? measure.total !== undefined : link.phase === 'finished') {
      this.sized += sign
      this.sizedWeight += sign * weight
    }
  }
}

/** A running sum that keeps what each addition rounds away (Neumaier), so that it does not drift. */
class Sum {
  #rounded = 0
  #remainder = 0

  get value(): number {
    return this.#rounded + this.#remainder
  }

  add(term: number): void {
    const before = this.#rounded
    this.#rounded += term
    this.#remainder +=
      Math.abs(before) >= Math.abs(term) ? before - this.#rounded + term : term - this.#rounded + before
  }
}
