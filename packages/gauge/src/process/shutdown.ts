// The end of the process under `run`, in phases: abort, wait, print, leave the screen, raise the signal again.

import { node } from '../basics/node'
import { ON_BUN_OR_DENO } from '../basics/platform'
import { type Interruptible, registry } from '../contract/registry'
import { CHANNEL_VARIABLE } from '../contract/report'
import { systemClock } from './clock'
import { hasWaitToRelease } from './empty-loop'
import { ownJob } from './jobs'
import { dropKeptHandles } from './pending-signals'
import { exitBySignal, hasOwnHandler, notifyWatchers, relisten } from './signals'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'] as const
/** The user's own handler may mean these as a reload, and a terminal that closes sends SIGHUP more than once. */
const YIELDING_SIGNALS: NodeJS.Signals[] = ['SIGHUP', 'SIGUSR2']
/** Work that is neither a command nor a clean-up gets this many milliseconds in all. */
const GRACE_MS = 2000
const POLL_INTERVAL_MS = 25
/** A parent that forwards a signal, as npm does, forwards it within this time. */
const FORWARDED_WITHIN_MS = 300

/**
 * Delays the end of the process while the work cleans up. Call the returned function when the work has settled. If a
 * shutdown has begun, that call may complete it.
 */
export function holdShutdown(work: Interruptible): () => void {
  if (isInWorker()) return () => {}
  const shared = registry()
  shared.interrupts ??= new Shutdown()
  return shared.interrupts.hold(work)
}

/**
 * Node marks the functions that a worker may not call. Loading `worker_threads` to ask would take several
 * milliseconds.
 */
function isInWorker(): boolean {
  return ON_BUN_OR_DENO ? !node.worker_threads.isMainThread : 'disabled' in process.abort
}

/** A terminal, and `exec`, signal a whole job. A parent in that job, such as `npm run`, passes the signal on too. */
function mayBeForwarded(): boolean {
  const job = ownJob()
  if (!job || job.group === process.pid) return false
  return job.group === job.foreground || Boolean(process.env[CHANNEL_VARIABLE])
}

/** A write can fail before the SIGHUP of a closed terminal arrives. Such a terminal is no longer a TTY. */
function isFromClosedTerminal(error: unknown): boolean {
  if ((error as NodeJS.ErrnoException | undefined)?.code !== 'EIO') return false
  return [process.stdout, process.stderr].some(({ isTTY, fd }) => isTTY && !node.tty.isatty(fd))
}

class Shutdown {
  readonly #unsettled = new Set<Interruptible>()
  readonly #aborted: Interruptible[] = []
  /** What began the shutdown. Without a signal, the process exits with 1. */
  #cause: { signal: NodeJS.Signals | undefined; at: number } | undefined
  #forwardedCount = 0
  #hasRunEmpty = false

  get isUnderWay(): boolean {
    return this.#cause !== undefined
  }

  get isHolding(): boolean {
    return this.#unsettled.size > 0 || this.isUnderWay
  }

  get heldSignals(): readonly string[] {
    return this.isHolding ? SIGNALS : []
  }

  hold(work: Interruptible): () => void {
    const isFirst = !this.isHolding
    this.#unsettled.add(work)
    if (isFirst) this.#listen()
    return () => {
      this.#unsettled.delete(work)
      if (this.#cause) this.#endIfDone(GRACE_MS)
      else if (!this.isHolding) this.#stopListening()
    }
  }

  #listen(): void {
    for (const signal of SIGNALS) process.prependListener(signal, this.#onSignal)
    process.prependListener('uncaughtException', this.#onUncaught).on('beforeExit', this.#onEmptyLoop)
    this.#hasRunEmpty = false
    relisten()
  }

  #stopListening(): void {
    // The watchers get their listeners back first, because Node drops a pending signal when its last listener goes.
    relisten()
    for (const signal of SIGNALS) process.removeListener(signal, this.#onSignal)
    process
      .removeListener('uncaughtException', this.#onUncaught)
      .removeListener('beforeExit', this.#onEmptyLoop)
  }

  readonly #onSignal = (signal: NodeJS.Signals): void => {
    notifyWatchers(signal)
    if (YIELDING_SIGNALS.includes(signal) && (this.#cause || hasOwnHandler(signal))) return
    if (!this.#cause) this.#abort(signal)
    else if (!this.#isForwarded(signal)) this.#end(signal)
  }

  #isForwarded(signal: NodeJS.Signals): boolean {
    const isSoon = signal === this.#cause?.signal && Date.now() - this.#cause.at < FORWARDED_WITHIN_MS
    return isSoon && this.#forwardedCount++ < 2 && mayBeForwarded()
  }

  /** Node brings a rejection that nobody handles here too. */
  readonly #onUncaught = (error: unknown): void => {
    if (process.listenerCount('uncaughtException') > 1) return
    if (isFromClosedTerminal(error)) {
      this.#onSignal('SIGHUP')
      return
    }
    const all = [...this.#unsettled, ...this.#aborted]
    if (all.some((work) => work.isHarmless?.(error))) return
    const work = all.find(({ crash }) => crash)
    if (work) work.crash?.(error)
    else console.error(error)
    if (!this.#cause) this.#abort(undefined)
    for (const each of all) each.refuseNewWork?.()
  }

  readonly #onEmptyLoop = (): void => {
    if (hasWaitToRelease()) return
    // Node emits `beforeExit` again only if the event loop has run since.
    systemClock.after(0, () => {})
    // The user's own `beforeExit` listener gets one chance to start more work.
    const mayRevive = process.listenerCount('beforeExit') > 1 && !this.#hasRunEmpty
    this.#hasRunEmpty = true
    if (mayRevive) return
    for (const work of this.#unsettled) if (!this.#cause || work.isBusy()) work.stall?.()
    if (this.#cause) this.#end(this.#cause.signal)
    else this.#abort(undefined)
  }

  #abort(signal: NodeJS.Signals | undefined): void {
    this.#cause = { signal, at: Date.now() }
    this.#aborted.push(...this.#unsettled)
    for (const work of this.#aborted) work.interrupt(signal)
    this.#wait(GRACE_MS)
  }

  /** The timer keeps nothing alive, so a wait for what can never come ends with the event loop. */
  #wait(grace: number): void {
    const since = Date.now()
    systemClock.after(POLL_INTERVAL_MS, () => {
      // Blocked time counts at most 100 ms against the grace period.
      const left = this.#isBusy ? grace : grace - Math.min(Date.now() - since, 100)
      this.#endIfDone(left)
      this.#wait(left)
    })
  }

  get #isBusy(): boolean {
    return this.#aborted.some((work) => work.isBusy())
  }

  #endIfDone(grace: number): void {
    if ((this.#unsettled.size === 0 || grace <= 0) && !this.#isBusy) this.#end(this.#cause?.signal)
  }

  /** Prints what is left. The screen leaves in its exit callback, just before the signal is raised again. */
  #end(signal: NodeJS.Signals | undefined): void {
    for (const work of this.#aborted) work.cutOff?.(signal)
    this.#stopListening()
    dropKeptHandles()
    if (signal) exitBySignal(signal)
    else process.exit(1)
  }
}
