import { lazy } from '../basics/lazy'
import { registry } from '../contract/registry'

/** This copy keeps its own references, because Jest empties the registry while a late timer may still need them. */
const exitCallbacks = lazy((): { callbacks: Set<() => void>; run(): void } => {
  const shared = registry()
  if (!shared.endings) {
    const callbacks = new Set<() => void>()
    const run = (): void => {
      for (const callback of callbacks) callback()
    }
    shared.endings = { callbacks, run }
  }
  return { ...shared.endings }
})

/**
 * Calls back at exit, and also before a signal ends the process, if we are listening for signals then. All callbacks
 * share one `exit` listener, which is removed with the last callback.
 */
export function watchExit(callback: () => void): void {
  const { callbacks, run } = exitCallbacks()
  if (callbacks.size === 0) process.on('exit', run)
  callbacks.add(callback)
}

export function unwatchExit(callback: () => void): void {
  const { callbacks, run } = exitCallbacks()
  if (callbacks.delete(callback) && callbacks.size === 0) process.removeListener('exit', run)
}

/** A signal is about to end the process, so no `exit` event will come. */
export function runExitCallbacks(signal: NodeJS.Signals): void {
  registry().fatalSignal = signal
  exitCallbacks().run()
}

/** For an exit callback: the signal that is ending the process, if any. */
export function fatalSignal(): NodeJS.Signals | undefined {
  return registry().fatalSignal
}

/** Whether the `exit` event has begun. Nothing would erase a bar after that, so no bar may be drawn. */
export function isExiting(): boolean {
  return (process as { _exiting?: boolean })._exiting === true
}

export function isProcessEnding(): boolean {
  return isExiting() || fatalSignal() !== undefined
}
