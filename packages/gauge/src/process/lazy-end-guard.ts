import type { Clock } from '../contract/types'
import type { EndGuard } from './end-guard'

/**
 * Starts an EndGuard that listens at once. The class is loaded here, so a program that only prints lines never loads
 * it.
 */
export function guardEnd(clock: Clock, onEnd: () => void): EndGuard {
  const guard = new (require('./end-guard') as typeof import('./end-guard')).EndGuard(clock, onEnd)
  guard.listenNow()
  return guard
}
