import { FIGURES } from '@gaugekit/gauge/internal/figures'
import { formatLimit } from '../../records/errors'
import type { Retrying } from '../../tasks/life/retrying'

export function attemptOf({ attempt, attempts }: Retrying): string {
  return attempts === Infinity ? `attempt ${attempt}` : `attempt ${attempt}/${attempts}`
}

/** The wait comes last, because a row that is too narrow loses its middle. */
export function waitOf(retrying: Retrying, now: number, hide: (text: string) => string): string {
  const [error] = hide(retrying.lastError).split('\n')
  const { delay, nextAt } = retrying
  // A row counts down in whole seconds, but never says more than the wait is.
  const left = Math.min(Math.ceil(Math.max(0, nextAt - now) / 1000) * 1000, Math.ceil(delay))
  const wait = left > 0 && left < 60_000 ? formatLimit(left) : FIGURES.eta({ eta: left / 1000 })
  return `${attemptOf(retrying)} failed${error && `: ${error}`}, retrying${wait && ` in ${wait}`}`
}
