import type { AsyncLocalStorage } from 'node:async_hooks'
import { isPromiseLike, node } from '@gaugekit/gauge/internal/basics'
import { jsonLine } from '../../outputs/json'
import type { Output } from '../../outputs/output'
import type { Entry } from '../../records/entry'
import { summarizeError } from '../../records/errors'
import type { LogRecord } from '../contract/records'

/** The listeners whose work the code is part of, at any depth of `await`. It is on only while there is a listener. */
const atWork: AsyncLocalStorage<RecordListener[]> = new node.async_hooks.AsyncLocalStorage()
let listenerCount = 0

/** A function of the user's, as an output. It never gets what its own work has logged, so there is no loop. */
export class RecordListener implements Output {
  readonly #warn: (message: string) => void
  #listener: ((record: LogRecord) => unknown) | undefined
  #hasWarned = false

  constructor(listener: (record: LogRecord) => unknown, warn: (message: string) => void) {
    this.#listener = listener
    this.#warn = warn
    listenerCount++
  }

  write(entry: Entry): void {
    const listener = this.#listener
    const callers = atWork.getStore() ?? []
    if (!listener || callers.includes(this)) return
    atWork.run([...callers, this], () => {
      try {
        // The file's own line gives the listener exactly what the file holds, in a copy that it may change.
        const result = listener(JSON.parse(jsonLine(entry)))
        if (isPromiseLike(result)) result.then(undefined, this.#warnOnce)
      } catch (error) {
        this.#warnOnce(error)
      }
    })
  }

  close(): void {
    if (this.#listener && --listenerCount === 0) atWork.disable()
    this.#listener = undefined
  }

  readonly #warnOnce = (error: unknown): void => {
    if (this.#hasWarned) return
    this.#hasWarned = true
    this.#warn(`A listener of onRecord has thrown: ${summarizeError(error)}`)
  }
}
