import type { ChildProcess } from 'node:child_process'
import { attempt, ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import {
  fatalSignal,
  groupsBelow,
  isHoldingInterrupts,
  overhearSignals,
  systemClock,
  unwatchExit,
  watchExit,
} from '@gaugekit/gauge/internal/process'
import { GRACE, type Guard } from './guard'
import { killTree } from './windows'

const LOOK_EVERY = 100
/** The signals that a terminal sends to every process of its foreground job, Ctrl-Z apart. */
const FROM_KEYBOARD = ['SIGINT', 'SIGQUIT']

const running = new Set<ProcessGroup>()
let stopOverhearing: (() => void) | undefined

/**
 * A command and its descendants. They are in a session of their own, so that they can be ended together and cannot
 * ask at the terminal. The terminal's signals do not reach them there, so we pass those on.
 */
export class ProcessGroup {
  /** What `kill` takes. An interactive command is in our own group, and so is signalled alone. */
  readonly #target: number
  readonly #child: ChildProcess
  readonly #guard: Guard | undefined
  readonly #onGone: () => void
  #signalledAt = -Infinity
  #isEnding = false

  /** `onGone` is called once nothing more will be asked of the guard. */
  constructor(child: ChildProcess, leadsGroup: boolean, guard: Guard | undefined, onGone: () => void) {
    this.#target = (child.pid as number) * (leadsGroup ? -1 : 1)
    this.#child = child
    this.#guard = guard
    this.#onGone = onGone
    guard?.add(`running:${this.#target}`)
    if (running.size === 0) {
      watchExit(ProcessGroup.#endAll)
      stopOverhearing = overhearSignals(ProcessGroup.#passOn)
    }
    running.add(this)
  }

  /** Asks the command to end, with the signal that is ending us if there is one, and kills it after 5 s. */
  end(given?: NodeJS.Signals): void {
    if (this.#isEnding || !running.has(this)) return
    this.#isEnding = true
    if (ON_WINDOWS) {
      killTree(this.#child)
      return
    }
    const signal = given ?? fatalSignal()
    const now = systemClock.now()
    // A second signal would cut short the clean-up that the first began.
    const hasHeard =
      now - this.#signalledAt < GRACE || (this.#target > 0 && FROM_KEYBOARD.includes(signal ?? ''))
    this.#guard?.add(`asked:${this.#target}`)
    this.#guard?.remove(`running:${this.#target}`)
    // SIGUSR2 is nodemon's word for us, and may mean something else to the command.
    if (!hasHeard) this.#signal(signal === undefined || signal === 'SIGUSR2' ? 'SIGTERM' : signal)
    this.#signal('SIGCONT')
    this.#killAt(now + GRACE)
  }

  /** The command has exited. Unless we ended it, what it left running is a daemon, and is left alone. */
  release(): void {
    if (!this.#isEnding || ON_WINDOWS || !this.#signal(0)) this.#forget()
  }

  #killAt(deadline: number): void {
    systemClock.after(LOOK_EVERY, () => {
      if (!running.has(this)) return
      const isLate = systemClock.now() >= deadline
      if (this.#signal(isLate ? 'SIGKILL' : 0) && !isLate) this.#killAt(deadline)
      else this.#forget()
    })
  }

  #forget(): void {
    if (!running.delete(this)) return
    this.#guard?.remove(`${this.#isEnding ? 'asked' : 'running'}:${this.#target}`)
    this.#onGone()
    if (running.size > 0) return
    unwatchExit(ProcessGroup.#endAll)
    stopOverhearing?.()
  }

  /** Gives false if the command has gone. */
  #signal(signal: NodeJS.Signals | 0): boolean {
    return signalTo(this.#target, signal)
  }

  static #endAll(): void {
    for (const group of running) {
      // On Windows, a taskkill that is still under way would not outlive us.
      if (ON_WINDOWS) killTree(group.#child)
      else group.end()
    }
  }

  static #passOn(signal: NodeJS.Signals): void {
    const groups = [...running].filter((group) => group.#target < 0)
    if (ON_WINDOWS) return
    if (signal === 'SIGTSTP') stopWithUs(groups.map((group) => -group.#target))
    // Under `run`, SIGINT goes by way of the tasks' signals, and so spares the clean-up.
    if (!FROM_KEYBOARD.includes(signal) || (signal === 'SIGINT' && isHoldingInterrupts())) return
    for (const group of groups) {
      group.#signalledAt = systemClock.now()
      group.#signal(signal)
    }
  }
}

/**
 * A group with no terminal ignores SIGTSTP, so it gets SIGSTOP, and so do the groups that it has started in turn.
 * Our event loop's next turn comes after `fg` or `bg`, or at once if we did not stop after all.
 */
function stopWithUs(leaders: number[]): void {
  const groups = groupsBelow(leaders)
  for (const group of groups) signalTo(-group, 'SIGSTOP')
  systemClock.after(0, () => {
    for (const group of groups) signalTo(-group, 'SIGCONT')
  })
}

function signalTo(target: number, signal: NodeJS.Signals | 0): boolean {
  return attempt(() => process.kill(target, signal)) !== undefined
}
