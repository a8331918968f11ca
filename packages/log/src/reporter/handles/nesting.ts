import type { AsyncLocalStorage } from 'node:async_hooks'
import { node } from '@gaugekit/gauge/internal/basics'
import type { Task } from '../../tasks/life/task'
import { TaskHandle } from './task-handle'

/**
 * Under `nest`, knows in which task's callback the code runs. AsyncLocalStorage slows every promise, so it is off
 * otherwise.
 */
export class Nesting {
  #storage: AsyncLocalStorage<TaskHandle> | undefined

  /** The task that the reporter should act as. Undefined if that task has ended or is stopping. */
  get caller(): Task | undefined {
    const handle = this.#storage?.getStore()
    const task = handle && TaskHandle.taskOf(handle)
    return task?.outcome || task?.abortedBy ? undefined : task
  }

  turn(isOn: boolean): void {
    if (!isOn) this.#storage?.disable()
    this.#storage = isOn ? (this.#storage ?? new node.async_hooks.AsyncLocalStorage()) : undefined
  }

  call(callback: (handle: TaskHandle) => unknown, handle: TaskHandle): unknown {
    return this.#storage ? this.#storage.run(handle, callback, handle) : callback(handle)
  }
}
