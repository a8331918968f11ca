import type { Straggler } from '../life/collaborators'
import type { Task } from '../life/task'

/** A callback that ignores its signal is given up after this many milliseconds. */
const GRACE = 2000
/** The wait goes in pieces, so that blocked time counts at most this much against it. */
const PIECE = 100

/** Keeps a list's clean-up from running beside what came before it. */
export class Grace {
  readonly #list: Task
  readonly #stragglers = new Set<Straggler>()

  constructor(list: Task) {
    this.#list = list
  }

  expect(straggler: Straggler): void {
    this.#stragglers.add(straggler)
    void straggler.settled.then(() => this.#stragglers.delete(straggler))
  }

  /** Waits for the commands and the clean-up that are on their way out, and then for the callbacks. */
  async waitForEarlierWork(): Promise<void> {
    await this.#unwind()
    for (const { settled, since } of this.#stragglers) {
      await this.#settlesWithin(settled, since + GRACE - this.#list.observer.clock.now())
    }
    this.#stragglers.clear()
  }

  /** Gives false if a callback does not settle. The time that commands and clean-up take does not count. */
  async outwait(settled: Promise<unknown>): Promise<boolean> {
    do {
      await this.#unwind()
      if (await this.#settlesWithin(settled, GRACE)) return true
    } while (this.#list.unwinding().length > 0)
    return false
  }

  /** The callbacks have had their time, so no list further out waits for them again. */
  giveUp(): void {
    for (const straggler of this.#stragglers) straggler.since = -Infinity
  }

  async #unwind(): Promise<void> {
    for (let left = this.#list.unwinding(); left.length > 0; left = this.#list.unwinding())
      await Promise.allSettled(left)
  }

  #settlesWithin(settled: Promise<unknown>, milliseconds: number): Promise<boolean> {
    return new Promise((resolve) => {
      let cancel: (() => void) | undefined
      const wait = (left: number): void => {
        if (left <= 0) resolve(false)
        else cancel = this.#list.observer.after(Math.min(left, PIECE), () => wait(left - PIECE))
      }
      wait(milliseconds)
      void settled.then(() => {
        cancel?.()
        resolve(true)
      })
    })
  }
}
