import { EventEmitter } from 'node:events'

/** A logger's `emit`. npmlog keeps an idle listener, so there an `error` event that nobody hears does not throw. */
export function emitQuietly(this: EventEmitter, event: string | symbol, ...args: unknown[]): boolean {
  if (event === 'error' && this.listenerCount('error') === 0) return true
  return EventEmitter.prototype.emit.call(this, event, ...args)
}
