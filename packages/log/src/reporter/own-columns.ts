import type { Reading } from '@gaugekit/gauge/internal/figures'
import { summarizeError } from '../records/errors'
import type { ColumnFunction } from './contract/theme'
import type { Task } from './contract/types'

/** Calls the functions among a theme's columns. They run inside a frame, so no error may leave here. */
export class OwnColumns {
  readonly #broken = new WeakSet<ColumnFunction>()
  readonly #warn: (message: string) => void

  constructor(warn: (message: string) => void) {
    this.#warn = warn
  }

  cellsOf(functions: readonly ColumnFunction[], reading: Reading, task: Task): unknown[] {
    const { done, total, unit, completed, rate, eta, elapsed = 0 } = reading
    return functions.map((column) => {
      try {
        return column({ done, total, unit, completed, rate, eta, elapsed }, task)
      } catch (error) {
        // The screen is in the middle of a frame, and cannot print now.
        if (!this.#broken.has(column))
          queueMicrotask(() => this.#warn(`A column has thrown: ${summarizeError(error)}`))
        this.#broken.add(column)
        return undefined
      }
    })
  }
}
