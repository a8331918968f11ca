import { lazy } from '../../basics/lazy'

export type Watcher = (signal: NodeJS.Signals | null) => void

/** A private copy, so that it can come and go with the bars without touching the program's own. */
export const signalExit = lazy(
  () => require('../../vendor/signal-exit') as typeof import('../../vendor/signal-exit'),
)

const watchers = new Set<Watcher>()
let stopListening: (() => void) | undefined

/** Calls back once, before a signal ends or stops the process, or reaches the program's own handlers. */
export function watchSignals(watcher: Watcher): void {
  watchers.add(watcher)
  stopListening ??= listen()
}

/**
 * A signal that came while the event loop was stalled is lost if its listener goes first. With `linger`,
 * the listeners stay until the loop has polled once more.
 */
export function unwatchSignals(watcher: Watcher, linger: boolean): void {
  watchers.delete(watcher)
  if (linger && stopListening) setImmediate(() => setImmediate(stopIfUnwatched))
  else stopIfUnwatched()
}

function stopIfUnwatched(): void {
  if (watchers.size > 0) return
  stopListening?.()
  stopListening = undefined
}

function stepAside(signal: NodeJS.Signals | null): void {
  const told = [...watchers]
  watchers.clear()
  for (const watcher of told) watcher(signal)
  stopIfUnwatched()
}

function onStop(): void {
  stepAside('SIGTSTP')
  if (process.listenerCount('SIGTSTP') === 0) process.kill(process.pid, 'SIGTSTP')
}

/**
 * Each signal meets `stepAside` first, which takes all our listeners off. signal-exit, next in line,
 * raises it again unless the program listens. The program's handlers come last, `once` handlers still
 * counted, and find the process as it would be without us.
 */
function listen(): () => void {
  const { onExit, signals, unload } = signalExit()
  const before = new Set(signals.flatMap((signal) => process.listeners(signal)))
  const forget = keepingProcessMethods(() => onExit(() => stepAside(null)))
  for (const signal of signals) {
    const added = process.listeners(signal).find((listener) => !before.has(listener))
    if (!added) continue
    process.prependListener(signal, added).removeListener(signal, added).prependListener(signal, stepAside)
  }
  if (process.platform !== 'win32') process.prependListener('SIGTSTP', onStop)

  return () => {
    for (const signal of signals) process.removeListener(signal, stepAside)
    process.removeListener('SIGTSTP', onStop)
    keepingProcessMethods(() => {
      forget()
      unload()
    })
  }
}

/** signal-exit swaps these two for the ones it saw at its load, which would drop other people's patches. */
function keepingProcessMethods<Result>(action: () => Result): Result {
  const { emit, reallyExit } = process as NodeJS.Process & { reallyExit?: unknown }
  const result = action()
  Object.assign(process, { emit, reallyExit })
  return result
}
