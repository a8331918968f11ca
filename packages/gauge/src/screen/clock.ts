import type { Clock } from './types'

let latest = 0
let correction = 0

/** On Date.now, which is the cheapest clock to read and the one that every fake-timer library moves. */
export const systemClock: Clock = {
  now(): number {
    const now = Date.now() + correction
    if (now < latest) correction += latest - now
    else latest = now
    return latest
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
