import { registry } from '../contract/registry'

/** Takes every bar off every terminal, until the function that it returns is called. */
export function suspendScreens(): () => void {
  const shared = registry()
  if (shared.suspensions++ === 0) for (const screen of shared.live) screen.suspend()
  return () => {
    if (--shared.suspensions === 0) for (const screen of shared.live) screen.resume()
  }
}
