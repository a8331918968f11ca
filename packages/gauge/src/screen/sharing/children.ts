import type { ChildProcess } from 'node:child_process'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { fstatSync, statSync } from 'node:fs'
import { isatty } from 'node:tty'

type Spawning = ChildProcess & { spawn(options: { stdio?: unknown }): unknown }

/** The child processes that write straight to the terminal. Node announces each one, so no module is patched. */
export class InheritingChildren {
  readonly #running = new Set<ChildProcess>()
  readonly #onChange: () => void

  /** `onChange` is called before such a child starts, and after it has exited. */
  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  get count(): number {
    return this.#running.size
  }

  watch(fd: number): void {
    subscribe('child_process', this.#onCreated)
    // Node can list the children that started while nobody watched, and Linux can tell where they write.
    const handles = (process as { _getActiveHandles?(): Partial<ChildProcess>[] })._getActiveHandles?.() ?? []
    for (const child of handles) {
      if (child?.spawnfile && child.pid && writesTo(child.pid, fd))
        this.#followUntilExit(child as ChildProcess)
    }
  }

  unwatch(): void {
    unsubscribe('child_process', this.#onCreated)
  }

  readonly #onCreated = (message: unknown): void => {
    const child = (message as { process: Spawning }).process
    const { spawn } = child
    child.spawn = (options) => {
      Reflect.deleteProperty(child, 'spawn')
      if (!inheritsTerminal(options?.stdio)) return spawn.call(child, options)
      this.#followUntilExit(child)
      this.#onChange()
      try {
        return spawn.call(child, options)
      } finally {
        if (child.pid === undefined) this.#forget(child)
      }
    }
  }

  #followUntilExit(child: ChildProcess): void {
    if (this.#running.has(child) || child.exitCode !== null || child.signalCode !== null) return
    this.#running.add(child)
    child.once('exit', () => this.#forget(child))
  }

  #forget(child: ChildProcess): void {
    this.#running.delete(child)
    this.#onChange()
  }
}

function inheritsTerminal(stdio: unknown): boolean {
  const choices: unknown[] = Array.isArray(stdio) ? stdio : [stdio, stdio, stdio]
  return choices.some((choice, index) => {
    const fd = choice === 'inherit' ? index : typeof choice === 'number' ? choice : Object(choice).fd
    return index > 0 && typeof fd === 'number' && isatty(fd)
  })
}

function writesTo(pid: number, fd: number): boolean {
  try {
    return [1, 2].some((theirs) => statSync(`/proc/${pid}/fd/${theirs}`).rdev === fstatSync(fd).rdev)
  } catch {
    return false
  }
}
