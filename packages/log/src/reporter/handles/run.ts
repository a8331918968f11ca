import { endGracefully } from '@gaugekit/gauge/internal/process'
import { abortByInterrupt } from '../../tasks/contract/aborts'
import type { Task } from '../../tasks/life/task'
import type { TaskOptions } from '../contract/types'
import type { TaskFactory } from './task-factory'
import type { Callback } from './task-handle'

export interface RunTree {
  readonly root: Task
  /** Tells the user that the program is stopping. */
  showStopping(): void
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
  const interruption = new Interruption(tree)
  const settled = endGracefully(interruption)
  const fail = (): void => {
    process.exitCode ??= 1
  }
  return runCallback()
    .catch((error) => {
      fail()
      // A task that stops, or has ended already, shows no error. Ctrl-C and timeouts have been told in other words.
      const isExplained = task.outcome === 'stopped' && (interruption.hasCome || task.ending?.mustShow)
      if (!isExplained) factory.journal.printError(task, error)
    })
    .finally(() => {
      if (task.outcome === 'failed') fail()
      settled()
    })
}

class Interruption {
  hasCome = false

  readonly #tree: RunTree

  constructor(tree: RunTree) {
    this.#tree = tree
  }

  interrupt(signal: NodeJS.Signals): void {
    const { root } = this.#tree
    this.hasCome = true
    this.#tree.showStopping()
    root.abortInside(abortByInterrupt(signal))
  }

  /** A task that has started on the reporter since the signal has a fresh one, and counts as clean-up. */
  isBusy(): boolean {
    const { root } = this.#tree
    return (
      root.hasCommands || root.unwinding().length > 0 || [...root.running].some(({ abortedBy }) => !abortedBy)
    )
  }
}
