import type { AbandonedCallback } from '../life/collaborators'
import type { Task } from '../life/task'

/** A callback that ignores its signal is given up after this many milliseconds. */
const GRACE_MS = 2000
/** The wait goes in pieces, so that blocked time counts at most this much against it. */
const SLICE_MS = 100

/** Keeps a list's clean-up from running beside what came before it. */
export class Grace {
  readonly #list: Task
  readonly #abandonedCallbacks = new Set<AbandonedCallback>()

  constructor(list: Task) {
    this.#list = list
  }

  expect(abandoned: AbandonedCallback): void {
    this.#abandonedCallbacks.add(abandoned)
    void abandoned.settled.then(() => this.#abandonedCallbacks.delete(abandoned))
  }

  /** Waits for the commands and the clean-up that are on their way out, and then for the callbacks. */
  async waitForEarlierWork(): Promise<void> {
    await this.#unwind()
    for (const { settled, since } of this.#abandonedCallbacks) {
      await this.#settlesWithin(settled, since + GRACE_MS - this.#list.observer.clock.now())
    }
    this.#abandonedCallbacks.clear()
  }

  /** Gives false if a callback does not settle. The time that commands and clean-up take does not count. */
  async outwait(settled: Promise<unknown>): Promise<boolean> {
    do {
      await this.#unwind()
      if (await this.#settlesWithin(settled, GRACE_MS)) return true
    } while (this.#list.stillEnding().length > 0)
    return false
  }

  /** The callbacks have had their time, so no list further out waits for them again. */
  giveUp(): void {
    for (const abandoned of this.#abandonedCallbacks) abandoned.since = -Infinity
  }

  async #unwind(): Promise<void> {
    for (let left = this.#list.stillEnding(); left.length > 0; left = this.#list.stillEnding())
      await Promise.allSettled(left)
  }

  #settlesWithin(settled: Promise<unknown>, milliseconds: number): Promise<boolean> {
    return new Promise((resolve) => {
      let cancel: (() => void) | undefined
      const wait = (left: number): void => {
        if (left <= 0) resolve(false)
        else cancel = this.#list.observer.after(Math.min(left, SLICE_MS), () => wait(left - SLICE_MS))
      }
      wait(milliseconds)
      void settled.then(() => {
        cancel?.()
        resolve(true)
      })
    })
  }
}
