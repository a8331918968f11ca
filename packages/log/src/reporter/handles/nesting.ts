import type { AsyncLocalStorage } from 'node:async_hooks'
import { node } from '@gaugekit/gauge/internal/basics'
import type { Task } from '../../tasks/life/task'
import { TaskHandle } from './task-handle'

/** Under `nest`, knows in whose callback the code runs. Without it nothing is loaded, since that slows every promise. */
export class Nesting {
  #storage: AsyncLocalStorage<TaskHandle> | undefined

  /** The task that the reporter should act as. One that has ended or is stopping is none. */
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
