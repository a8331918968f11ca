import { node } from '../basics/node'
import type { Clock } from '../contract/types'

/** The clock costs more than all the rest of an update, so rapid updates share one reading of it. */
export const UPDATES_PER_READING = 8

// The numbers are in an object, because V8 would allocate a new number at each store to a module's variable.
const time = { latest: 0, correction: 0 }

/** The real clock. Date.now is the cheapest clock to read, and every fake-timer library moves it. */
export const systemClock: Clock = {
  now(): number {
    const now = Date.now() + time.correction
    if (now < time.latest) time.correction += time.latest - now
    else time.latest = now
    return time.latest
  },

  after(delay: number, callback: () => void): () => void {
    if (delay === 0) {
      const immediate = setImmediate(callback)
      return () => clearImmediate(immediate)
    }
    const timer = setTimeout(callback, delay)
    timer.unref?.()
    return () => clearTimeout(timer)
  },
}

/** Node treats a longer delay than this as 1 ms. */
const MAX_TIMER_MS = 2 ** 31 - 1

/** Like `clock.after`, but on the real clock the timer keeps the process alive. */
export function awaitedTimer(clock: Clock | undefined, delay: number, callback: () => void): () => void {
  if (clock) return clock.after(delay, callback)
  let timer: NodeJS.Timeout
  const wait = (left: number): void => {
    timer =
      left > MAX_TIMER_MS ? setTimeout(wait, MAX_TIMER_MS, left - MAX_TIMER_MS) : setTimeout(callback, left)
  }
  wait(delay)
  return () => clearTimeout(timer)
}

/** `setImmediate` is saved now, before a test can replace it with a fake. */
const { setImmediate: afterTurn } = node.timers

/**
 * Calls back once the event loop has polled for I/O. That takes two turns, since the first may be the rest of the
 * present poll.
 */
export function afterPoll(callback: () => void): void {
  afterTurn(() => afterTurn(callback))
}
