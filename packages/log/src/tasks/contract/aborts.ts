import { abortError, invalid } from '@gaugekit/gauge/internal/basics'
import { read } from '../../records/errors'
import type { Abort } from './face'

/** An Error costs more to make than all the rest of an ending, and most tasks have nobody to read this one. */
class AbortAfterFailure implements Abort {
  readonly by = 'failure'

  readonly #error: unknown
  #reason: Error | undefined

  constructor(error: unknown) {
    this.#error = error
  }

  get reason(): Error {
    this.#reason ??= abortError('Other work has failed or stopped', this.#error)
    return this.#reason
  }
}

export function abortAfter(error: unknown): Abort {
  return new AbortAfterFailure(error)
}

export function abortOf({ reason }: AbortSignal): Abort {
  return { reason, by: isTimeout(reason) ? 'timeout' : 'program' }
}

/** Without a signal, the process is exiting with a failure. */
export function abortByInterrupt(signal: NodeJS.Signals | undefined): Abort {
  return {
    reason: abortError(`The program was ${signal ? `interrupted by ${signal}` : 'ended'}`),
    by: 'interrupt',
    signal,
  }
}

export function causeOf(error: unknown): unknown {
  return read(Object(error), 'cause')
}

export function isTimeout(error: unknown): boolean {
  return read(Object(error), 'name') === 'TimeoutError'
}

/** The second name is what axios gives to an aborted request. */
export function isAbortError(error: unknown): boolean {
  const name = read(Object(error), 'name')
  return name === 'AbortError' || name === 'CanceledError'
}

export function checkTimeout(timeout: unknown): void {
  if (timeout !== undefined && !(typeof timeout === 'number' && timeout > 0)) {
    throw invalid('timeout', timeout, 'milliseconds, above 0')
  }
}

/** A time limit as it was given: `500ms`, `1.5s`. */
export function limitInWords(milliseconds: number): string {
  return milliseconds < 1000 ? `${milliseconds}ms` : `${milliseconds / 1000}s`
}
