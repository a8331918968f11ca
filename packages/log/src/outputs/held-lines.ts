import { type Clock, type EndGuard, guardEnd, systemClock } from '@gaugekit/gauge/internal/output'

/** Lines that wait for a prompt or a pause to end. If the process ends first, they are printed then. */
export class HeldLines<Line> {
  readonly #lastChance: () => void
  #lines: Line[] = []
  #guard: EndGuard | undefined

  /** `lastChance` has to end the wait, and print what `take` returns. */
  constructor(lastChance: () => void) {
    this.#lastChance = lastChance
  }

  add(line: Line, clock: Clock = systemClock): void {
    this.#lines.push(line)
    if (this.#guard) this.#guard.update(clock.now())
    else this.#guard = guardEnd(clock, this.#lastChance)
  }

  take(): Line[] {
    const lines = this.#lines
    this.#lines = []
    this.#guard?.stop()
    this.#guard = undefined
    return lines
  }
}
