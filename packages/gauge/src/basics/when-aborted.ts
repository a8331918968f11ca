const listeners = new WeakMap<AbortSignal, Set<() => void>>()

/**
 * Calls back on an abort, and returns a function that cancels that. Many tasks may share an AbortSignal, and Node warns
 * at eleven listeners, so one listener serves them all.
 */
export function whenAborted(signal: AbortSignal, callback: () => void): () => void {
  const known = listeners.get(signal)
  const callbacks = known ?? new Set()
  if (!known) {
    listeners.set(signal, callbacks)
    const tellAll = (): void => {
      for (const each of callbacks) each()
    }
    signal.addEventListener('abort', tellAll, { once: true })
  }
  callbacks.add(callback)
  return () => void callbacks.delete(callback)
}
