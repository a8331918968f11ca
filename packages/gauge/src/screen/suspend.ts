import { lazy } from '../basics/lazy'
import { registry } from './contract/registry'

/** Takes every bar off every terminal, until the function that it returns is called. */
export function suspendScreens(): () => void {
  const shared = registry()
  if (shared.suspensions++ === 0) for (const screen of shared.live) screen.suspend()
  return () => {
    if (--shared.suspensions === 0) for (const screen of shared.live) screen.resume()
  }
}

/** Few programs have blocking work, so its code loads on first use. */
export const blocking = lazy(() => require('./blocking') as typeof import('./blocking'))

/** A program that only prints lines holds none back, and so never listens for its end. */
export const endGuard = lazy(() => require('./process/end-guard') as typeof import('./process/end-guard'))
