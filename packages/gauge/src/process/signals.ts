import { attempt } from '../basics/attempt'
import { lazy } from '../basics/lazy'
import { node } from '../basics/node'
import { ON_BUN_OR_DENO, ON_WINDOWS } from '../basics/platform'
import { registry } from '../contract/registry'
import { afterPoll } from './clock'
import { runExitCallbacks } from './exit'

export type SignalWatcher = (signal: NodeJS.Signals) => void

/**
 * The signals with which people, and tools such as nodemon, end a process. We listen for no others, because a signal
 * that has once had a listener loses Node's default handling for good.
 */
const FATAL_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGUSR2']

/** Our private copy of signal-exit, which can come and go with the bars without touching the user's copy. */
const signalExit = lazy(() => {
  const library = require('../vendor/signal-exit') as typeof import('../vendor/signal-exit')
  const { signals } = library
  signals.splice(0, signals.length, ...signals.filter((signal) => FATAL_SIGNALS.includes(signal)))
  return library
})

function state(): NonNullable<ReturnType<typeof registry>['signals']> {
  const shared = registry()
  shared.signals ??= { watchers: new Set(), stop: undefined, pauses: 0 }
  return shared.signals
}

/** Calls back once, before a signal ends or stops the process, or reaches the user's handlers. */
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

/**
 * Calls back for every signal that the watchers get, but adds no signal listener. Returns the function that stops the
 * calls.
 */
export function observeSignals(listener: SignalWatcher): () => void {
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

/** Acts as if the signal had come now. Returns only if the user's handler keeps the process alive. */
export function deliver(signal: NodeJS.Signals): void {
  watchSignals(() => {})
  process.emit(signal, signal)
}

/** Ends the process by a signal that the user's handlers have had already, without calling them again. */
export function exitBySignal(signal: NodeJS.Signals): void {
  pauseSignals()
  prepareToDie(signal)
  // The user's copy of signal-exit did nothing because of our listener, and still has to run its callbacks.
  if (process.listenerCount(signal) === signalExitListeners()) process.emit(signal, signal)
  // Windows cannot raise SIGHUP.
  process.removeAllListeners(signal).kill(process.pid, ON_WINDOWS && signal === 'SIGHUP' ? 'SIGINT' : signal)
  exitIfSurvived(signal)
}

/** For the listener of a held signal: whether the user's code listens too, other than through signal-exit. */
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

/**
 * Exits if the signal did not end the process. Linux drops a signal for which PID 1 has no handler. So does Bun,
 * after `blocking`.
 */
function exitIfSurvived(signal: NodeJS.Signals): void {
  if (process.pid === 1 || ON_BUN_OR_DENO) process.exit(128 + node.os.constants.signals[signal])
}

function listenIfWatched(signals = state()): void {
  if (signals.watchers.size > 0 && signals.pauses === 0) {
    // signal-exit cannot be loaded while the process has no free file descriptor. The next watcher tries again.
    signals.stop ??= attempt(listen)
  } else {
    signals.stop?.()
    signals.stop = undefined
  }
}

/** Notifies the watchers, which then leave the terminal to whatever comes next. */
export function notifyWatchers(signal: NodeJS.Signals): void {
  const { watchers, bystanders = [] } = state()
  const told = [...watchers, ...bystanders]
  watchers.clear()
  for (const watcher of told) watcher(signal)
  listenIfWatched()
}

function onStop(): void {
  notifyWatchers('SIGTSTP')
  if (process.listenerCount('SIGTSTP') === 0) process.kill(process.pid, 'SIGTSTP')
}

/** `raise` is signal-exit's listener, which ends the process by the signal if nobody else listens for it. */
function onFatalSignal(signal: NodeJS.Signals, raise: () => void): void {
  notifyWatchers(signal)
  // Whoever handles the signal ends the process by raising it again, so that is the moment to run the exit callbacks.
  const { kill } = process
  process.kill = (pid, sent = 'SIGTERM') => {
    const isFatal = pid === process.pid && sent === signal && process.listenerCount(signal) === 0
    if (isFatal) prepareToDie(signal)
    kill.call(process, pid, sent)
    if (isFatal) exitIfSurvived(signal)
    return true
  }
  process.nextTick(() => Object.assign(process, { kill }))
  if (process.listenerCount(signal) === 0) preserveProcessMethods(raise)
}

function prepareToDie(signal: NodeJS.Signals): void {
  runExitCallbacks(signal)
  try {
    // Node's default handler would have left raw mode, but that handler no longer runs once a signal has had a
    // listener.
    if (process.stdin.isRaw) process.stdin.setRawMode(false)
  } catch {
    // The terminal has gone.
  }
}

/**
 * Adds our listeners, in front of all others. On a signal, the first thing they do is remove themselves. So the
 * user's handlers, `once` handlers included, find the process as it would be without us.
 */
function listen(): () => void {
  const { onExit, signals, unload } = signalExit()
  const before = new Set(signals.flatMap((signal) => process.listeners(signal)))
  const forget = preserveProcessMethods(() => onExit(() => {}))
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
    const listener = (): void => onFatalSignal(signal, raise)
    ours.set(signal, listener)
    process.prependListener(signal, listener).removeListener(signal, raise)
  }
  if (!ON_WINDOWS) {
    ours.set('SIGTSTP', onStop)
    process.prependListener('SIGTSTP', onStop)
  }

  return () => {
    for (const [signal, listener] of ours) process.removeListener(signal, listener)
    preserveProcessMethods(() => {
      forget()
      unload()
    })
  }
}

/**
 * signal-exit resets `process.emit` and `process.reallyExit` to the values that it saw at load. That would drop other
 * people's patches.
 */
function preserveProcessMethods<Result>(action: () => Result): Result {
  const { emit, reallyExit } = process as NodeJS.Process & { reallyExit?: unknown }
  const result = action()
  Object.assign(process, { emit, reallyExit })
  return result
}
