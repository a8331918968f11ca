const callbacks = new Set<() => void>()

function onExit(): void {
  for (const callback of callbacks) callback()
}

/** One process listener serves every callback, and goes with the last. */
export function watchExit(callback: () => void): void {
  if (callbacks.size === 0) process.on('exit', onExit)
  callbacks.add(callback)
}

export function unwatchExit(callback: () => void): void {
  if (callbacks.delete(callback) && callbacks.size === 0) process.removeListener('exit', onExit)
}

/** Past this point nothing would erase a bar, so none may be drawn. */
export function isExiting(): boolean {
  return (process as { _exiting?: boolean })._exiting === true
}
