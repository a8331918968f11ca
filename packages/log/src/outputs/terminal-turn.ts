import type { AsyncLocalStorage } from 'node:async_hooks'
import { node } from '@gaugekit/gauge/internal/basics'

interface Queue {
  last: Promise<unknown>
}

const outermost: Queue = { last: Promise.resolve() }
/** The queue inside the prompt whose callback is running. AsyncLocalStorage is on only while one is. */
let inner: AsyncLocalStorage<{ queue: Queue | undefined }> | undefined
let openPrompts = 0

/** The turn of one prompt or interactive command at the terminal. Turns come in the order that they were asked for. */
export class TerminalTurn {
  /** Settles when the turn begins, or when its owner stops waiting. */
  readonly begun: Promise<void>
  #begin = (): void => {}
  #handOn = (): void => {}
  #resume: (() => void) | undefined
  #isWanted = true
  #context: { queue: Queue | undefined } | undefined

  constructor(suspend: () => () => void) {
    const ended = new Promise<void>((resolve) => {
      this.#handOn = resolve
    })
    this.begun = new Promise((resolve) => {
      this.#begin = resolve
    })
    const queue = inner?.getStore()?.queue ?? outermost
    queue.last = queue.last.then(() => {
      if (this.#isWanted) this.#resume = suspend()
      this.#begin()
      return ended
    })
  }

  /** Calls a prompt's callback. Turns that are asked for inside it wait for each other, and not for this turn. */
  call<Result>(callback: () => Result): Result {
    inner ??= new node.async_hooks.AsyncLocalStorage()
    openPrompts++
    this.#context = { queue: { last: Promise.resolve() } }
    return inner.run(this.#context, callback)
  }

  stopWaiting(): void {
    this.#isWanted = false
    this.#begin()
  }

  /** Brings the rows and the lines back, while other prompts still wait for this turn. */
  letOthersPrint(): void {
    this.#resume?.()
    this.#resume = undefined
  }

  end(): void {
    if (this.#context) {
      this.#context.queue = undefined
      if (--openPrompts === 0) inner?.disable()
    }
    this.letOthersPrint()
    this.#handOn()
  }
}
