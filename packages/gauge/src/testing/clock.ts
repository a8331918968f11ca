import type { Clock } from '../contract/types'

export interface ManualClock extends Clock {
  /** Lets time pass, and fires the timers that fall in it. */
  tick(milliseconds: number): void
}

/** A clock that starts at 0, and moves only when it is told to. */
export function createManualClock(): ManualClock {
  const timers = new Set<{ at: number; callback: () => void }>()
  let now = 0
  const firstDue = (end: number) => [...timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at)[0]
  return {
    now: () => now,
    after(delay, callback) {
      const timer = { at: now + delay, callback }
      timers.add(timer)
      return () => void timers.delete(timer)
    },
    tick(milliseconds) {
      const end = now + milliseconds
      for (let timer = firstDue(end); timer; timer = firstDue(end)) {
        timers.delete(timer)
        now = Math.max(now, timer.at)
        timer.callback()
      }
      now = end
    },
  }
}
