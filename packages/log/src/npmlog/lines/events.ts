import type { EventEmitter } from 'node:events'
import { node } from '@gaugekit/gauge/internal/basics'

/** A logger's `emit`. npmlog keeps an idle listener, so there an `error` event that nobody hears does not throw. */
export function emitQuietly(this: EventEmitter, event: string | symbol, ...args: unknown[]): boolean {
  if (event === 'error' && this.listenerCount('error') === 0) return true
  return node.events.EventEmitter.prototype.emit.call(this, event, ...args)
}
