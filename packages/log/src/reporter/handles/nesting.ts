import type { AsyncLocalStorage } from 'node:async_hooks'
import { node } from '@gaugekit/gauge/internal/basics'
import type { TaskCore } from '../../tasks/life/task-core'
import { TaskHandle } from './task-handle'

/**
 * Knows in which task's callback the code runs. AsyncLocalStorage slows every promise, so it is on only under `nest`
 * and while a clean-up runs.
 */
export class Nesting {
  #callers: AsyncLocalStorage<TaskHandle> | undefined
  #isStrict = false
  #cleanUps: AsyncLocalStorage<TaskHandle> | undefined
  #runningCleanUps = 0

  /** Under `nest`: the handle of the callback that the code runs in, whatever has become of its task. */
  get handle(): TaskHandle | undefined {
    return this.#callers?.getStore()
  }

  /** The task that the reporter should act as. A task that is stopping counts only under `'strict'`. */
  get caller(): TaskCore | undefined {
    const { handle } = this
    const task = handle && TaskHandle.taskOf(handle)
    if (task?.abortedBy) return this.#isStrict ? task : undefined
    return task?.outcome ? undefined : task
  }

  /**
   * The clean-up task that the code is part of. A timer that fires after the clean-up has ended is no part of it, but
   * a callback that goes on after its timeout is.
   */
  get cleanUp(): TaskCore | undefined {
    const handle = this.#cleanUps?.getStore()
    if (!handle) return undefined
    const task = TaskHandle.taskOf(handle)
    const goesOnAfterAbort = task.abortedBy && TaskHandle.attemptOf(handle).isCalling
    return !task.outcome || goesOnAfterAbort ? task : undefined
  }

  /** Where work goes that is asked of `target`. What a clean-up starts is part of it, whichever handle it uses. */
  placeFor(target: TaskCore): TaskCore {
    const { cleanUp } = this
    if (!cleanUp) return target
    for (let task: TaskCore | undefined = target; task; task = task.parent)
      if (task === cleanUp) return target
    return cleanUp
  }

  configure(nest: boolean | 'strict'): void {
    if (!nest) this.#callers?.disable()
    this.#callers = nest ? (this.#callers ?? new node.async_hooks.AsyncLocalStorage()) : undefined
    this.#isStrict = nest === 'strict'
  }

  call(callback: (handle: TaskHandle) => unknown, handle: TaskHandle): unknown {
    return this.#callers ? this.#callers.run(handle, callback, handle) : callback(handle)
  }

  callCleanUp(callback: (handle: TaskHandle) => unknown, handle: TaskHandle): unknown {
    this.#cleanUps ??= new node.async_hooks.AsyncLocalStorage()
    this.#runningCleanUps++
    void TaskHandle.taskOf(handle)
      .ended()
      .then(() => {
        if (--this.#runningCleanUps === 0) this.#cleanUps?.disable()
      })
    return this.#cleanUps.run(handle, () => this.call(callback, handle))
  }
}
