import type { ChildProcess } from 'node:child_process'
import { activeHandles } from '../../basics/active-handles'
import { node } from '../../basics/node'

type Spawning = ChildProcess & { spawn(options: { stdio?: unknown }): unknown }

/** The child processes that write straight to the terminal. Node announces each one, so no module is patched. */
const running = new Set<ChildProcess>()
const watchers = new Set<() => void>()

export function hasInheritingChildren(): boolean {
  return running.size > 0
}

/** `onChange` is called before such a child starts, and after it has exited. */
export function watchChildren(onChange: () => void): void {
  if (watchers.size === 0) node.diagnostics_channel.subscribe('child_process', onCreated)
  watchers.add(onChange)
}

export function unwatchChildren(onChange: () => void): void {
  if (watchers.delete(onChange) && watchers.size === 0)
    node.diagnostics_channel.unsubscribe('child_process', onCreated)
}

/** Node can list the children that started while nobody watched, and Linux can tell where they write. */
export function findEarlierChildren(fd: number): void {
  for (const child of activeHandles<ChildProcess>()) {
    if (child?.spawnfile && child.pid && writesTo(child.pid, fd)) followUntilExit(child as ChildProcess)
  }
}

function onCreated(message: unknown): void {
  const child = (message as { process: Spawning }).process
  const { spawn } = child
  child.spawn = (options) => {
    Reflect.deleteProperty(child, 'spawn')
    if (!inheritsTerminal(options?.stdio)) return spawn.call(child, options)
    followUntilExit(child)
    for (const watcher of watchers) watcher()
    try {
      return spawn.call(child, options)
    } finally {
      if (child.pid === undefined) forget(child)
    }
  }
}

function followUntilExit(child: ChildProcess): void {
  if (running.has(child) || child.exitCode !== null || child.signalCode !== null) return
  running.add(child)
  child.once('exit', () => forget(child))
}

function forget(child: ChildProcess): void {
  running.delete(child)
  for (const watcher of watchers) watcher()
}

function inheritsTerminal(stdio: unknown): boolean {
  const choices: unknown[] = Array.isArray(stdio) ? stdio : [stdio, stdio, stdio]
  return choices.some((choice, index) => {
    const fd = choice === 'inherit' ? index : typeof choice === 'number' ? choice : Object(choice).fd
    return index > 0 && typeof fd === 'number' && node.tty.isatty(fd)
  })
}

function writesTo(pid: number, fd: number): boolean {
  try {
    return [1, 2].some(
      (theirs) => node.fs.statSync(`/proc/${pid}/fd/${theirs}`).rdev === node.fs.fstatSync(fd).rdev,
    )
  } catch {
    return false
  }
}
