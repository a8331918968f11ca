import { isPromiseLike } from '@gaugekit/gauge/internal/basics'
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
        const cell: unknown = column({ done, total, unit, completed, rate, eta, elapsed }, task)
        if (!isPromiseLike(cell)) return cell
        cell.then(
          () => this.#warnOnce(column, 'A column has returned a promise, and has to return text'),
          (error) => this.#warnOnce(column, `A column has thrown: ${summarizeError(error)}`),
        )
      } catch (error) {
        this.#warnOnce(column, `A column has thrown: ${summarizeError(error)}`)
      }
      return undefined
    })
  }

  #warnOnce(column: ColumnFunction, message: string): void {
    // The screen may be in the middle of a frame, and cannot print now.
    if (!this.#broken.has(column)) queueMicrotask(() => this.#warn(message))
    this.#broken.add(column)
  }
}
