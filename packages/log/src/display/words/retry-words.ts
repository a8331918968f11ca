import { FIGURES } from '@gaugekit/gauge/internal/figures'
import type { Retrying } from '../../tasks/life/retrying'

export function attemptOf({ attempt, attempts }: Retrying): string {
  return attempts === Infinity ? `attempt ${attempt}` : `attempt ${attempt}/${attempts}`
}

/** The wait comes last, because a row that is too narrow loses its middle. */
export function waitOf(retrying: Retrying, now: number, hide: (text: string) => string): string {
  const [error] = hide(retrying.lastError).split('\n')
  const wait = FIGURES.eta({ eta: Math.max(0, retrying.nextAt - now) / 1000 })
  return `${attemptOf(retrying)} failed${error && `: ${error}`}, retrying${wait && ` in ${wait}`}`
}
