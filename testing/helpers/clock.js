/** A clock that moves only when told to. */
function createClock() {
  let now = 0
  const timers = new Set()
  return {
    now: () => now,
    after(delay, callback) {
      const timer = { at: now + delay, callback }
      timers.add(timer)
      return () => timers.delete(timer)
    },
    /** Time passes, and timers fire. */
    tick(milliseconds) {
      const end = now + milliseconds
      for (;;) {
        const [next] = [...timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at)
        if (!next) break
        timers.delete(next)
        now = Math.max(now, next.at)
        next.callback()
      }
      now = end
    },
    /** Time passes inside a blocking loop: no timer fires. */
    block(milliseconds) {
      now += milliseconds
    },
    pendingTimers: () => timers.size,
  }
}

module.exports = { createClock }
