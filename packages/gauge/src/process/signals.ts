import { attempt } from '../basics/attempt'
import { lazy } from '../basics/lazy'
import { node } from '../basics/node'
import { ON_BUN_OR_DENO, ON_WINDOWS } from '../basics/platform'
import { registry } from '../contract/registry'
import { afterPoll } from './clock'
import { runExitCallbacks } from './exit'

export type SignalWatcher = (signal: NodeJS.Signals) => void

/**
 * The signals that people and tools such as nodemon end a program with. A signal that has once had a listener
 * loses Node's own treatment for good, so there is none for the others.
 */
const ENDING_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGUSR2']

/** A private copy, so that it can come and go with the bars without touching the program's own. */
const signalExit = lazy(() => {
  const library = require('../vendor/signal-exit') as typeof import('../vendor/signal-exit')
  const { signals } = library
  signals.splice(0, signals.length, ...signals.filter((signal) => ENDING_SIGNALS.includes(signal)))
  return library
})

function state(): NonNullable<ReturnType<typeof registry>['signals']> {
  const shared = registry()
  shared.signals ??= { watchers: new Set(), stop: undefined, pauses: 0 }
  return shared.signals
}

/** Calls back once, before a signal ends or stops the process, or reaches the program's own handlers. */
export function watchSignals(watcher: SignalWatcher): void {
  state().watchers.add(watcher)
  listenIfWatched()
}

/**
 * A signal that came while the event loop was stalled is lost if its listener goes first. With `linger`,
 * the listeners stay until the loop has polled once more.
 */
export function unwatchSignals(watcher: SignalWatcher, linger: boolean): void {
  const signals = state()
  signals.watchers.delete(watcher)
  if (linger && signals.stop) afterPoll(() => listenIfWatched(signals))
  else listenIfWatched()
}

/** Calls back for every signal that a watcher is told of, but is no reason to listen. Gives the way to stop. */
export function overhearSignals(listener: SignalWatcher): () => void {
  const signals = state()
  signals.bystanders ??= new Set()
  const bystanders = signals.bystanders.add(listener)
  return () => void bystanders.delete(listener)
}

/** Lets signals take effect at once, until the function that it returns is called. */
export function pauseSignals(): () => void {
  state().pauses++
  listenIfWatched()
  return () => {
    state().pauses--
    listenIfWatched()
  }
}

/** Acts as if the signal had come now. It returns only if the program handles the signal and lives on. */
export function deliver(signal: NodeJS.Signals): void {
  watchSignals(() => {})
  process.emit(signal, signal)
}

/** Ends the process by a signal that the program has had already, so its handlers are not called again. */
export function dieBy(signal: NodeJS.Signals): void {
  pauseSignals()
  beforeDying(signal)
  // The program's own signal-exit has held back because of our listener, and still has its callbacks to run.
  if (process.listenerCount(signal) === signalExitListeners()) process.emit(signal, signal)
  // Windows cannot raise SIGHUP.
  process.removeAllListeners(signal).kill(process.pid, ON_WINDOWS && signal === 'SIGHUP' ? 'SIGINT' : signal)
  exitIfSurvived(signal)
}

/** For the listener of a held signal: whether the program listens too, other than through signal-exit. */
export function hasOwnHandler(signal: NodeJS.Signals): boolean {
  return process.listenerCount(signal) > 1 + signalExitListeners()
}

/** The held signals have changed. */
export function relisten(): void {
  pauseSignals()()
}

/** Versions 3 and 4 of signal-exit each keep a count of their copies. */
function signalExitListeners(): number {
  const counts = [
    Reflect.get(process, '__signal_exit_emitter__'),
    Reflect.get(globalThis, Symbol.for('signal-exit emitter')),
  ]
  return counts.reduce((sum, each) => sum + (each?.count ?? 0), 0)
}

/** Linux drops a signal that PID 1 has no handler for, even one that it sends to itself. So does Bun, after `blocking`. */
function exitIfSurvived(signal: NodeJS.Signals): void {
  if (process.pid === 1 || ON_BUN_OR_DENO) process.exit(128 + node.os.constants.signals[signal])
}

function listenIfWatched(signals = state()): void {
  if (signals.watchers.size > 0 && signals.pauses === 0) {
    // signal-exit cannot be loaded while the program has used up its descriptors. The next watcher tries again.
    signals.stop ??= attempt(listen)
  } else {
    signals.stop?.()
    signals.stop = undefined
  }
}

/** Tells the watchers, which then leave the terminal to whatever comes next. */
export function stepAside(signal: NodeJS.Signals): void {
  const { watchers, bystanders = [] } = state()
  const told = [...watchers, ...bystanders]
  watchers.clear()
  for (const watcher of told) watcher(signal)
  listenIfWatched()
}

function onStop(): void {
  stepAside('SIGTSTP')
  if (process.listenerCount('SIGTSTP') === 0) process.kill(process.pid, 'SIGTSTP')
}

/** `raise` is signal-exit's listener, which ends the process by the signal if nobody else listens for it. */
function onEndingSignal(signal: NodeJS.Signals, raise: () => void): void {
  stepAside(signal)
  // Whoever handles the signal ends the process by raising it again, so that is the moment for last words.
  const { kill } = process
  process.kill = (pid, sent = 'SIGTERM') => {
    const isFatal = pid === process.pid && sent === signal && process.listenerCount(signal) === 0
    if (isFatal) beforeDying(signal)
    kill.call(process, pid, sent)
    if (isFatal) exitIfSurvived(signal)
    return true
  }
  process.nextTick(() => Object.assign(process, { kill }))
  if (process.listenerCount(signal) === 0) keepingProcessMethods(raise)
}

function beforeDying(signal: NodeJS.Signals): void {
  runExitCallbacks(signal)
  try {
    // Node's own handler would have done this, but a signal that has had a listener no longer reaches it.
    if (process.stdin.isRaw) process.stdin.setRawMode(false)
  } catch {
    // The terminal has gone.
  }
}

/**
 * Each signal meets our listener first, which takes all of ours off. The program's handlers come next, `once`
 * handlers still counted, and find the process as it would be without us.
 */
function listen(): () => void {
  const { onExit, signals, unload } = signalExit()
  const before = new Set(signals.flatMap((signal) => process.listeners(signal)))
  const forget = keepingProcessMethods(() => onExit(() => {}))
  const ours = new Map<NodeJS.Signals, () => void>()
  for (const signal of signals) {
    const raise = process.listeners(signal).find((listener) => !before.has(listener)) as
      | (() => void)
      | undefined
    if (!raise) continue
    if (registry().interrupts?.heldSignals?.includes(signal)) {
      process.removeListener(signal, raise)
      continue
    }
    const listener = (): void => onEndingSignal(signal, raise)
    ours.set(signal, listener)
    process.prependListener(signal, listener).removeListener(signal, raise)
  }
  if (!ON_WINDOWS) {
    ours.set('SIGTSTP', onStop)
    process.prependListener('SIGTSTP', onStop)
  }

  return () => {
    for (const [signal, listener] of ours) process.removeListener(signal, listener)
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
