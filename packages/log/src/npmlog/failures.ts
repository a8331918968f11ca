import { toText } from '@gaugekit/gauge/internal/text'
import { ErrorMap } from '../records/error-map'
import { isError, read } from '../records/errors'
import type { Work } from '../work/work'
import type { LoggerState } from './contract/types'

export type LogFailure = (prefix: string | undefined, args: unknown[], error: unknown) => void

/** Gives each error one line, in the name of the innermost work that it came from. */
export function reportFailures(
  logger: Pick<LoggerState, 'progressEnabled'>,
  log: LogFailure,
): (work: Work, error: unknown, fromCallback: boolean) => void {
  const origins = new ErrorMap<{ label: string | undefined; printed: boolean }>()
  return (work, error, fromCallback) => {
    const origin = (fromCallback && origins.get(error)) || { label: work.label, printed: false }
    origins.set(error, origin)
    // An error that also reaches the user's code needs a line only if a row vanishes, and not while a task may still
    // recover.
    if (fromCallback && (!logger.progressEnabled || origin.printed || work.recoverable)) return
    origin.printed = true
    const reason = toText(isError(error) ? read(error, 'message') : error)
    // A name is put on one line, although a prefix may have several.
    log(toText(origin.label).replace(/\r?\n/g, ' '), reason ? ['failed: %s', reason] : ['failed'], error)
  }
}
