import type { EventEmitter } from 'node:events'
import type { Core } from '../npmlog/core'
import { rankOf } from '../npmlog/lines/levels'

const captures = new WeakMap<Core, { users: number; stop: () => void }>()

/** Capturing twice shows each message once, and lasts until both have stopped. */
export function captureProcLog(core: Core): () => void {
  const capture = captures.get(core) ?? { users: 0, stop: listen(core) }
  let stopped = false
  captures.set(core, capture)
  capture.users++
  return () => {
    if (stopped) return
    stopped = true
    if (--capture.users > 0) return
    captures.delete(core)
    capture.stop()
  }
}

function listen(core: Core): () => void {
  const { logger } = core
  const emitter: EventEmitter = process
  const inputs: (() => void)[] = []
  let paused = false

  const onLog = (level: string, ...args: unknown[]): void => {
    if (level === 'pause' || level === 'resume') {
      paused = level === 'pause'
      logger[level]()
    } else if (rankOf(logger, level) !== undefined) {
      // By npm's custom the first argument is the prefix, but alone or as an object it is the message.
      const prefix = args.length > 1 && typeof args[0] === 'string' ? args.shift() : ''
      logger.log(level, prefix, ...args)
    }
  }
  const onInput = (event: string): void => {
    if (event === 'start') inputs.push(core.suspend())
    else if (event === 'end') inputs.pop()?.()
  }

  emitter.on('log', onLog).on('input', onInput)
  return () => {
    emitter.off('log', onLog).off('input', onInput)
    for (const end of inputs) end()
    if (paused) logger.resume()
  }
}
