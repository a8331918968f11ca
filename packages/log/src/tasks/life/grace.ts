import type { TaskObserver } from './collaborators'

/** A callback is given up this long after a time limit has run out, or after the process has begun to end. */
export const GRACE_MS = 2000
const SLICE_MS = 100

/**
 * Calls back after `delay`, and returns the function that cancels this. The wait goes in slices, so that a blocking
 * call in the awaited code does not use it up.
 */
export function afterGrace(
  observer: Pick<TaskObserver<unknown>, 'after'>,
  delay: number,
  callback: () => void,
): () => void {
  let cancel: (() => void) | undefined
  const wait = (left: number): void => {
    if (left > 0) cancel = observer.after(Math.min(left, SLICE_MS), () => wait(left - SLICE_MS))
    else callback()
  }
  wait(delay)
  return () => cancel?.()
}
