// Once the event loop has run empty, whatever is still awaited can never settle, and Node is about to exit.
import { systemClock } from './clock'

interface Wait {
  readonly release: () => void
  hasSeenEmptyLoop: boolean
}

const waits = new Set<Wait>()

/**
 * Calls `release` if the event loop runs empty, and returns the function that cancels this. The latest wait is released
 * first and alone, since the earlier ones may be waiting for it.
 */
export function whenLoopRunsEmpty(release: () => void): () => void {
  const wait = { release, hasSeenEmptyLoop: false }
  if (waits.size === 0) process.on('beforeExit', onEmptyLoop)
  waits.add(wait)
  return () => void remove(wait)
}

/** Whether an empty event loop would release a wait, and so let the program go on. */
export function hasWaitToRelease(): boolean {
  return waits.size > 0
}

function remove(wait: Wait): boolean {
  const wasWaiting = waits.delete(wait)
  if (waits.size === 0) process.off('beforeExit', onEmptyLoop)
  return wasWaiting
}

function onEmptyLoop(): void {
  const latest = [...waits].at(-1)
  if (!latest) return
  // Node emits `beforeExit` again only if the event loop has run since.
  systemClock.after(0, () => {
    // The user's own `beforeExit` listener gets one chance to settle what is awaited.
    if (latest.hasSeenEmptyLoop && remove(latest)) latest.release()
    latest.hasSeenEmptyLoop = true
  })
}
