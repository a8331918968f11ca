import { toAmount } from '@gaugekit/gauge/internal/figures'
import type { Phase } from '../../work/link'
import { Work } from '../../work/work'

/** What a group needs of a tracker from elsewhere, such as are-we-there-yet's own. */
export interface Unit {
  /** The name on the tracker's row. */
  name?: string | undefined
  /** The progress, from 0 to 1. */
  completed(): number
  /** Counts all the work as done. */
  finish(): void
  /** Adds a listener, which the tracker calls at each change. */
  on(event: 'change', listener: (name: string | undefined) => void): unknown
}

export function fractionOf(unit: Unit): number {
  return Math.min(Math.max(toAmount(unit.completed()), 0), 1)
}

export class Foreign extends Work {
  readonly #unit: Unit

  constructor(unit: Unit) {
    super(unit)
    this.#unit = unit
    unit.on('change', (name) => this.changed(name))
  }

  fraction(): number {
    return fractionOf(this.#unit)
  }

  finish(): void {
    this.#unit.finish()
    this.markStale()
  }

  phase(): Exclude<Phase, 'finished'> {
    return this.fraction() > 0 ? 'running' : 'waiting'
  }
}
