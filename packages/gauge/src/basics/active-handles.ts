/** The open sockets, terminals and child processes. Node's list of them is private, so the result may be empty. */
export function activeHandles<Handle>(): Partial<Handle>[] {
  return (process as { _getActiveHandles?(): Partial<Handle>[] })._getActiveHandles?.() ?? []
}
