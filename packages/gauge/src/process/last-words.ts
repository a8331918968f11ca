import type { Clock } from '../contract/types'
import type { EndGuard } from './end-guard'

/** Listens for the end of the process from now on. A program that only prints lines never loads the code for that. */
export function guardEnd(clock: Clock, lastWords: () => void): EndGuard {
  const guard = new (require('./end-guard') as typeof import('./end-guard')).EndGuard(clock, lastWords)
  guard.listenNow()
  return guard
}
