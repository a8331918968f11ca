import { read } from '../../records/errors'
import type { Work } from '../../work/work'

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
    work.end('stopped')
  } else {
    work.end('failed', error, true)
  }
}

/** The second name is what axios gives to an aborted request. */
function isAbortError(error: unknown): boolean {
  const name = read(Object(error), 'name')
  return name === 'AbortError' || name === 'CanceledError'
}
