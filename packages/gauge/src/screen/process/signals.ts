import { lazy } from '../../basics/lazy'
import { runExitCallbacks } from './exit'

export type Watcher = (signal: NodeJS.Signals) => void

/**
 * The signals that people and tools such as nodemon end a program with. A signal that has once had a listener
 * loses Node's own treatment for good, so there is none for the others.
 */
const ENDING_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGUSR2']

/** A private copy, so that it can come and go with the bars without touching the program's own. */
export const signalExit = lazy(() => {
  const library = require('../../vendor/signal-exit') as typeof import('../../vendor/signal-exit')
  const { signals } = library
  signals.splice(0, signals.length, ...signals.filter((signal) => ENDING_SIGNALS.includes(signal)))
  return library
})

const WRAPPED = Symbol.for('gaugekit.wrapped')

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

function stepAside(signal: NodeJS.Signals): void {
  const told = [...watchers]
  watchers.clear()
  for (const watcher of told) watcher(signal)
  stopIfUnwatched()
}

function onStop(): void {
  stepAside('SIGTSTP')
  if (process.listenerCount('SIGTSTP') === 0) process.kill(process.pid, 'SIGTSTP')
}

function onEndingSignal(signal: NodeJS.Signals): void {
  stepAside(signal)
  // Whoever handles the signal ends the process by raising it again, so that is the moment for last words.
  const { kill } = process
  process.kill = (pid, sent = 'SIGTERM') => {
    if (pid === process.pid && sent === signal && process.listenerCount(signal) === 0) runExitCallbacks()
    return kill.call(process, pid, sent)
  }
  // Each copy of the package wraps the one before it, so only the first puts the original back.
  if (!(WRAPPED in kill)) process.nextTick(() => Object.assign(process, { kill }))
  Object.assign(process.kill, { [WRAPPED]: true })
}

/**
 * Each signal meets `onEndingSignal` first, which takes all our listeners off. signal-exit, next in line,
 * raises it again unless the program listens. The program's handlers come last, `once` handlers still
 * counted, and find the process as it would be without us.
 */
function listen(): () => void {
  const { onExit, signals, unload } = signalExit()
  const before = new Set(signals.flatMap((signal) => process.listeners(signal)))
  const forget = keepingProcessMethods(() => onExit(() => {}))
  for (const signal of signals) {
    const added = process.listeners(signal).find((listener) => !before.has(listener))
    if (!added) continue
    process
      .prependListener(signal, added)
      .removeListener(signal, added)
      .prependListener(signal, onEndingSignal)
  }
  if (process.platform !== 'win32') process.prependListener('SIGTSTP', onStop)

  return () => {
    for (const signal of signals) process.removeListener(signal, onEndingSignal)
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
