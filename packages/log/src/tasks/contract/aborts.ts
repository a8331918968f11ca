import { abortError } from '@gaugekit/gauge/internal/basics'
import { causeOf, read } from '../../records/errors'

/** Why a task's signal has aborted. */
export interface Abort {
  reason: unknown
  /** The user's own AbortSignal, a failure elsewhere, a time limit, or the end of the process. */
  by: 'program' | 'failure' | 'timeout' | 'interrupt'
  /** The signal that the process got. */
  signal?: NodeJS.Signals | undefined
  /** The user gave the AbortSignal to a map or to steps, so any callback in them may hold it. */
  isShared?: boolean | undefined
}

const plainStops = new WeakSet<object>()

/** The reason is made only when it is read, because an Error costs more to make than all the rest of ending a task. */
class AbortAfterFailure implements Abort {
  readonly by = 'failure'

  readonly #error: unknown
  #reason: Error | undefined

  constructor(error: unknown) {
    this.#error = error
  }

  get reason(): Error {
    this.#reason ??= abortError('Other work has failed or stopped', this.#error)
    if (this.#error === undefined) plainStops.add(this.#reason)
    return this.#reason
  }
}

export function abortAfter(error: unknown): Abort {
  return new AbortAfterFailure(error)
}

/** Whether an error only says that a task was stopped with no error, as by `stop()`. A command's error has that as its cause. */
export function isPlainStop(error: unknown): boolean {
  return isAbortError(error) && [error, causeOf(error)].some((each) => plainStops.has(Object(each)))
}

export function abortOf({ reason }: AbortSignal, isShared: boolean): Abort {
  return { reason, by: isTimeout(reason) ? 'timeout' : 'program', isShared }
}

/** Without a signal, the process is exiting with a failure. */
export function abortByInterrupt(signal: NodeJS.Signals | undefined): Abort {
  return {
    reason: abortError(`The program was ${signal ? `interrupted by ${signal}` : 'ended'}`),
    by: 'interrupt',
    signal,
  }
}

export function isTimeout(error: unknown): boolean {
  return read(Object(error), 'name') === 'TimeoutError'
}

/** The other names are those of axios for an aborted request, and of Inquirer for Ctrl-C. */
export function isAbortError(error: unknown): boolean {
  const name = read(Object(error), 'name')
  return name === 'AbortError' || name === 'CanceledError' || name === 'ExitPromptError'
}
