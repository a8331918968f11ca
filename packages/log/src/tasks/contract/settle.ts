import type { Work } from '../../work/work'
import { isAbortError } from './aborts'

/** Ends the work as its callback turns out, and gives what that gives. */
export async function runTask<Result>(work: Work, callback: () => Result): Promise<Result> {
  try {
    const result = await callback()
    work.end('done', undefined, true)
    return result
  } catch (error) {
    endByError(work, error)
    throw error
  }
}

/** An error that escapes fails the work, unless it comes of an abort, which only stops it. */
export function endByError(work: Work, error: unknown, aborted = false): void {
  const { feed } = work
  if (aborted || isAbortError(error) || (error !== undefined && error === feed.stopReason)) {
    feed.stopReason = error ?? feed.stopReason
    work.end('stopped', error)
  } else {
    work.end('failed', error, true)
  }
}
