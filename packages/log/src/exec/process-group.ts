import type { ChildProcess } from 'node:child_process'
import { ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import {
  awaitedTimer,
  fatalSignal,
  groupsBelow,
  isHoldingInterrupts,
  observeSignals,
  systemClock,
  unwatchExit,
  watchExit,
} from '@gaugekit/gauge/internal/process'
import type { Guard, GuardEntry } from './guard'
import { type Members, signalTo } from './members'
import { killTree } from './windows'

const DEFAULT_KILL_AFTER_MS = 5000
/** A signal that we forwarded less than this long ago is not sent again. */
const RESEND_AFTER_MS = 5000
const POLL_INTERVAL_MS = 25
/** A process that SIGKILL has not ended by then is stuck in the kernel, or another user's. */
const MAX_KILL_WAIT_MS = 1000
/** The signals that a terminal sends to every process of its foreground job, Ctrl-Z apart. */
const FROM_KEYBOARD = ['SIGINT', 'SIGQUIT']

const running = new Set<ProcessGroup>()
let stopObserving: (() => void) | undefined

/**
 * A command and its descendants. They run in their own session, so that they can be ended together and cannot prompt
 * at the terminal. The terminal's signals do not reach that session, so we forward them.
 */
export class ProcessGroup {
  /** The `killAfter` delay. Set once SIGKILL has been sent. */
  killedAfter: number | undefined
  readonly #killAfter: number
  readonly #members: Members
  readonly #child: ChildProcess
  readonly #guard: Guard | undefined
  #signalledAt = -Infinity
  #ourSignal: { name: NodeJS.Signals; at: number } | undefined
  #stopping: Promise<void> | undefined
  #lookNow: (() => void) | undefined

  constructor(
    child: ChildProcess,
    members: Members,
    guard: Guard | undefined,
    killAfter = DEFAULT_KILL_AFTER_MS,
  ) {
    this.#killAfter = killAfter
    this.#members = members
    this.#child = child
    this.#guard = guard
    guard?.add(this.#entry('running'))
    if (running.size === 0) {
      watchExit(ProcessGroup.#endAll)
      stopObserving = observeSignals(ProcessGroup.#passOn)
    }
    running.add(this)
  }

  /** The signal that our own process has just got, if any. */
  get recentSignal(): NodeJS.Signals | undefined {
    const signal = this.#ourSignal
    return signal && systemClock.now() - signal.at < RESEND_AFTER_MS ? signal.name : undefined
  }

  /** Asks the command to end, with the signal that is ending us if there is one, and kills it if it takes too long. */
  end(given?: NodeJS.Signals): void {
    if (this.#stopping || !running.has(this)) return
    if (ON_WINDOWS) {
      this.#stopping = killTree(this.#child)
      return
    }
    const members = this.#members
    const signal = given ?? fatalSignal()
    const now = systemClock.now()
    const cameFromTerminal = members.target > 0 && FROM_KEYBOARD.includes(signal ?? '')
    this.#guard?.add(this.#entry('asked'))
    this.#guard?.remove(this.#entry('running'))
    if (cameFromTerminal) members.claimOrphans?.()
    // A second signal would cut short the clean-up that the first began.
    const hasReceived = cameFromTerminal || now - this.#signalledAt < RESEND_AFTER_MS
    // SIGUSR2 is nodemon's word for us, and may mean something else to the command.
    if (!hasReceived) members.signal(signal === undefined || signal === 'SIGUSR2' ? 'SIGTERM' : signal)
    members.signal('SIGCONT')
    this.#stopping = this.#killAfterDeadline(now + this.#killAfter)
  }

  /**
   * Call this once the command has exited. If the command was asked to end, it settles when all of its processes have
   * ended.
   */
  async gone(): Promise<void> {
    const { exitCode, signalCode } = this.#child
    // Ctrl-C can end an interactive command before our own signal arrives, and a shell's child may outlive the shell.
    if (this.#members.target > 0 && (signalCode === 'SIGINT' || exitCode === 130)) this.end('SIGINT')
    this.#lookNow?.()
    await this.#stopping
  }

  /** Forgets the command. Unless we ended it, any process that it left running is a daemon, and is left alone. */
  release(): void {
    running.delete(this)
    this.#guard?.remove(this.#entry(this.#stopping ? 'asked' : 'running'))
    if (running.size > 0) return
    unwatchExit(ProcessGroup.#endAll)
    stopObserving?.()
  }

  #entry(state: 'running' | 'asked'): GuardEntry {
    // A shell's numbers may have only 32 bits.
    return `${state}:${Math.min(Math.ceil(this.#killAfter / 100), 1e9)}:${this.#members.target}`
  }

  async #killAfterDeadline(deadline: number): Promise<void> {
    const child = this.#child
    const isRunning = (): boolean =>
      (child.exitCode ?? child.signalCode) === null || this.#members.areRunning()
    while (isRunning() && systemClock.now() < deadline + MAX_KILL_WAIT_MS) {
      if (systemClock.now() >= deadline) {
        this.killedAfter = this.#killAfter
        this.#members.signal('SIGKILL')
      }
      await new Promise<void>((resolve) => {
        const cancel = awaitedTimer(undefined, POLL_INTERVAL_MS, resolve)
        this.#lookNow = () => resolve(cancel())
      })
    }
  }

  static #endAll(): void {
    for (const group of running) {
      // On Windows, a taskkill that is still under way would not outlive us.
      if (ON_WINDOWS) void killTree(group.#child)
      else group.end()
    }
  }

  static #passOn(signal: NodeJS.Signals): void {
    const groups = [...running].filter((group) => group.#members.target < 0)
    if (signal !== 'SIGTSTP')
      for (const group of running) group.#ourSignal = { name: signal, at: systemClock.now() }
    if (ON_WINDOWS) return
    if (signal === 'SIGTSTP') stopUntilResumed(groups.map((group) => -group.#members.target))
    // Under `run`, SIGINT goes by way of the tasks' signals, and so spares the clean-up.
    if (!FROM_KEYBOARD.includes(signal) || (signal === 'SIGINT' && isHoldingInterrupts())) return
    for (const group of groups) {
      group.#signalledAt = systemClock.now()
      group.#members.signal(signal)
    }
  }
}

/**
 * A group with no terminal ignores SIGTSTP, so it gets SIGSTOP, and so do the groups that it has started in turn.
 * Our event loop's next turn comes after `fg` or `bg`, or at once if we did not stop after all.
 */
function stopUntilResumed(leaders: number[]): void {
  const groups = groupsBelow(leaders)
  for (const group of groups) signalTo(-group, 'SIGSTOP')
  systemClock.after(0, () => {
    for (const group of groups) signalTo(-group, 'SIGCONT')
  })
}
