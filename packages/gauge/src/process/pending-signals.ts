// A signal that comes during synchronous work waits until the event loop polls. Promises run before that.
import { attempt } from '../basics/attempt'
import { lazy } from '../basics/lazy'
import { node } from '../basics/node'
import { ON_BUN_OR_DENO } from '../basics/platform'
import { registry } from '../contract/registry'
import { afterPoll } from './clock'

/** Node's private handle behind the listeners of one signal. */
interface SignalHandle {
  onsignal(): void
  start(number: number): void
  stop(): void
  close(): void
}

const SIGINT = 2
const kept = new Set<SignalHandle>()
let isSigintWaiting = false
let pending: Promise<void> | undefined

export function isHoldingInterrupts(): boolean {
  return registry().interrupts?.isHolding ?? false
}

/** Under `run`: acts as if Ctrl-C had come, and returns true. A prompt gets that key in raw mode, where it is no signal. */
export function interruptIfHolding(): boolean {
  return isHoldingInterrupts() && process.emit('SIGINT', 'SIGINT')
}

/** Under `run`: a promise that settles once any pending process signal has been delivered. */
export function awaitPendingSignals(): Promise<void> | undefined {
  return isHoldingInterrupts() ? new Promise(afterPoll) : undefined
}

/**
 * A promise from the end of a blocking call until the next poll, and otherwise undefined. No new work should start
 * before it settles.
 */
export function pendingSignals(): Promise<void> | undefined {
  return pending
}

export function expectSignals(): void {
  const heard = awaitPendingSignals()?.then(() => {
    if (pending !== heard) return
    const isMissed = isSigintWaiting && !registry().interrupts?.isUnderWay
    pending = undefined
    dropKeptHandles()
    if (isMissed) process.emit('SIGINT', 'SIGINT')
  })
  pending = heard
}

/**
 * The prototype from which all of Node's handles inherit `close`. An unspawned ChildProcess has such a handle, and
 * holds no resource.
 */
const handlePrototype = lazy((): Pick<SignalHandle, 'close'> => {
  const handle = Reflect.get(new node.child_process.ChildProcess(), '_handle')
  return Object.getPrototypeOf(Object.getPrototypeOf(handle))
})

/**
 * `breakOnSigint` closes Node's handle for SIGINT, which drops a pending signal. This makes it only stop the handle,
 * so that the handle can be restarted and deliver that signal. Call the result as the script begins, and
 * `restartKeptHandles` after the script.
 */
export function keepSigintHandle(): () => void {
  const prototype = isHoldingInterrupts() && !ON_BUN_OR_DENO ? attempt(handlePrototype) : undefined
  const close = prototype?.close
  if (!prototype || !close) return () => {}
  for (const handle of kept) handle.stop()
  prototype.close = function keep(this: SignalHandle): void {
    this.stop()
    this.onsignal = () => {
      isSigintWaiting = true
    }
    kept.add(this)
  }
  return () => void Object.assign(prototype, { close })
}

export function restartKeptHandles(): void {
  for (const handle of kept) handle.start(SIGINT)
}

export function dropKeptHandles(): void {
  for (const handle of kept) handle.close()
  kept.clear()
  isSigintWaiting = false
}
