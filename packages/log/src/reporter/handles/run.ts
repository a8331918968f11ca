import { checkFunction } from '@gaugekit/gauge/internal/basics'
import { endGracefully } from '@gaugekit/gauge/internal/process'
import { abortByInterrupt } from '../../tasks/contract/aborts'
import type { Task } from '../../tasks/life/task'
import type { TaskOptions } from '../contract/types'
import type { TaskFactory } from './task-factory'
import type { TaskHandle } from './task-handle'

export interface RunTree {
  readonly root: Task
  /** Tells the user that the program is stopping. */
  showStopping(): void
}

/** `task`, for the body of a program. A mistake in the call throws here, because the promise never rejects. */
export function run(factory: TaskFactory, tree: RunTree, args: unknown[]): Promise<unknown> {
  const [name, callback, options] = typeof args[0] === 'function' ? [undefined, ...args] : args
  checkFunction('callback', callback)
  const { work, runCallback } = factory.prepare(
    tree.root,
    name as string | undefined,
    'run',
    callback as (task: TaskHandle) => unknown,
    options as TaskOptions | undefined,
  )
  const interruption = new Interruption(tree)
  const settled = endGracefully(interruption)
  const fail = (): void => {
    process.exitCode ??= 1
  }
  return runCallback()
    .catch((error) => {
      fail()
      // A task that stops, or has ended already, shows no error. Ctrl-C and timeouts have been told in other words.
      const isExplained = work.outcome === 'stopped' && (interruption.hasCome || work.ending?.mustShow)
      if (!isExplained) factory.journal.printError(work, error)
    })
    .finally(() => {
      if (work.outcome === 'failed') fail()
      settled()
    })
}

class Interruption {
  hasCome = false

  readonly #tree: RunTree
  #commands = 0

  constructor(tree: RunTree) {
    this.#tree = tree
  }

  interrupt(signal: NodeJS.Signals): void {
    const { root } = this.#tree
    const abort = abortByInterrupt(signal)
    this.hasCome = true
    // A task that is ended by hand leaves the tree at once, while its command may take its time.
    this.#commands = 1
    void Promise.allSettled(root.runningCommands()).then(() => this.#commands--)
    this.#tree.showStopping()
    root.abortMembers(abort)
  }

  isBusy(): boolean {
    return this.#commands > 0 || this.#tree.root.unfinished().some(holdsCleanUp)
  }
}

/** The signal aborted every task but the clean-up, which has a fresh signal. */
function holdsCleanUp(task: Task): boolean {
  return (task.state !== 'waiting' && !task.abortedBy) || task.unfinished().some(holdsCleanUp)
}
