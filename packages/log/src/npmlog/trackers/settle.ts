import { ErrorMap } from '../../records/error-map'
import { outcomeOf } from '../../tasks/contract/outcome'
import type { TreeEvents } from '../../work/tree-events'
import type { Work } from '../../work/work'

/**
 * By tree: the errors that have stopped some work. Work from which such an error escapes is stopped too, and not
 * failed.
 */
const stopReasons = new WeakMap<TreeEvents, ErrorMap<true>>()

/** Ends a logger's work as `body` turns out. An error that comes of an abort only stops it. */
export async function runWork<Result>(
  work: Work,
  body: () => Result,
  isAborted?: (error: unknown) => boolean,
): Promise<Result> {
  try {
    const result = await body()
    work.end('done')
    return result
  } catch (error) {
    endByError(work, error, isAborted?.(error))
    throw error
  }
}

export function endByError(work: Work, error: unknown, isAborted = false): void {
  const reasons = stopReasons.get(work.events) ?? new ErrorMap()
  const outcome = outcomeOf({ error }, { isStopReason: isAborted || reasons.get(error) })
  if (outcome === 'stopped' && error !== undefined) {
    reasons.set(error, true)
    stopReasons.set(work.events, reasons)
  }
  work.end(outcome, error, outcome === 'failed')
}
