import { awaitPendingSignals, holdShutdown } from '@gaugekit/gauge/internal/process'
import { toText } from '@gaugekit/gauge/internal/text'
import { abortByInterrupt, isAbortError, isPlainStop } from '../../tasks/contract/aborts'
import { allOver, graceLeftOf } from '../../tasks/life/earlier-work'
import { pathOf } from '../../tasks/life/listing'
import { neverSettledError, type RunningCallback } from '../../tasks/life/running-callback'
import type { TaskCore } from '../../tasks/life/task-core'
import type { TaskOptions } from '../contract/types'
import type { TaskJournal } from '../journal/journal'
import type { Nesting } from './nesting'
import type { TaskFactory } from './task-factory'
import type { Callback } from './task-handle'

const MAX_NAMES = 5

export interface RunTree {
  readonly root: TaskCore
  readonly journal: TaskJournal
  readonly nesting: Nesting
  /** Tells the user that the program is stopping. */
  showStopping(): void
  cutOff(signal: NodeJS.Signals | undefined): void
}

/** `task`, for the body of a program. A mistake in the call throws here, because the promise never rejects. */
export function run(factory: TaskFactory, tree: RunTree, args: unknown[]): Promise<unknown> {
  const [name, callback, options] = typeof args[0] === 'function' ? [undefined, ...args] : args
  const { task, runCallback } = factory.prepare(
    tree.root,
    name as string | undefined,
    'run',
    callback as Callback,
    options as TaskOptions | undefined,
  )
  const interruption = new Interruption(tree, task)
  const isInCleanUp = tree.nesting.cleanUp !== undefined
  const settled = holdShutdown(interruption)
  const fail = (): void => {
    process.exitCode ??= 1
  }
  return runCallback()
    .catch((error) => {
      fail()
      interruption.hasFailed ||= !interruption.hasCome
      // The lines for an interruption or a timeout have already explained this error.
      const isExplained =
        task.outcome === 'stopped' && (interruption.hasCome || tree.journal.hasExplained(task))
      if (!isExplained && !(interruption.hasCome && isAbortError(error))) tree.journal.printError(task, error)
    })
    .finally(async () => {
      if (task.outcome === 'failed') fail()
      // Clean-up that was registered late, or on a task beside the run, has no task to wait for it.
      while (!isInCleanUp && cleanUpsOf(tree.root).length > 0) await Promise.all(cleanUpsOf(tree.root))
      await awaitPendingSignals()
      // The shutdown's own time limit ends this wait.
      if (interruption.hasCome) await allOver(interruption.callbacksToWaitFor())
      else interruption.pointToLog()
      settled()
    })
}

/** What the end of the process does to a run. */
class Interruption {
  hasCome = false
  /** An error has escaped from the run, or has gone uncaught. */
  hasFailed = false
  #cameAt = 0
  readonly #tree: RunTree
  readonly #task: TaskCore

  constructor(tree: RunTree, task: TaskCore) {
    this.#tree = tree
    this.#task = task
  }

  interrupt(signal: NodeJS.Signals | undefined): void {
    this.hasCome = true
    this.#cameAt = this.#tree.journal.clock.now()
    if (signal) this.#tree.showStopping()
    this.#tree.root.abortInside(abortByInterrupt(signal))
  }

  isHarmless(error: unknown): boolean {
    return this.hasCome ? isAbortError(error) : isPlainStop(error)
  }

  refuseNewWork(): void {
    this.#tree.root.abort(abortByInterrupt(undefined))
  }

  /** The aborted callbacks that still run, except those that had used up their time before the process began to end. */
  callbacksToWaitFor(): RunningCallback[] {
    return this.#tree.root.abortedCallbacks().filter((callback) => graceLeftOf(callback, this.#cameAt) > 0)
  }

  /** This is the last line of a run that has failed. */
  pointToLog(): void {
    if (this.hasFailed || this.#task.outcome === 'failed') this.#tree.journal.printLogPath()
  }

  crash(error: unknown): void {
    this.hasFailed = true
    this.#tree.journal.printUncaught(this.#task, error)
    if (!this.hasCome) this.#task.end('failed', error)
  }

  stall(): void {
    const names = stuckIn(this.#tree.root).map((task) => pathOf(task).map(toText).filter(Boolean).join(' > '))
    const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : ''
    const stuck = names.filter(Boolean).slice(0, MAX_NAMES).join(', ') + more || 'The callback of run'
    const error = neverSettledError(stuck)
    if (this.#task.outcome) this.#tree.journal.printError(this.#task, error)
    else this.#task.end('failed', error)
  }

  /** A task that was started on the reporter after the process signal is not aborted, and counts as clean-up. */
  isBusy(): boolean {
    const { root } = this.#tree
    return (
      root.hasCommands ||
      root.stillEnding().length > 0 ||
      [...root.running].some(({ abortedBy }) => !abortedBy)
    )
  }

  cutOff(signal: NodeJS.Signals | undefined): void {
    // A callback whose task is still open is named by that task's line.
    const abandoned = this.callbacksToWaitFor().filter(({ abandonedAt }) => abandonedAt !== undefined)
    this.#tree.journal.gaveUp(abandoned)
    for (const callback of abandoned) callback.giveUp()
    this.#tree.cutOff(signal)
    this.pointToLog()
  }
}

function cleanUpsOf(root: TaskCore): Promise<void>[] {
  return [...root.running].flatMap((task) =>
    task.kind.isCleanUp || task.cleanUp.isRunning ? task.ended() : [],
  )
}

/** The innermost tasks whose callbacks still run. */
function stuckIn(parent: TaskCore): TaskCore[] {
  return [...parent.running].flatMap((task) => {
    const inside = stuckIn(task)
    return inside.length > 0 || task.kind.manual ? inside : task
  })
}
