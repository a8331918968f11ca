import type { EventEmitter } from 'node:events'
import { isObject, node } from '@gaugekit/gauge/internal/basics'

/** What the reporter or the logger does with proc-log's events. */
export interface ProcLogTarget {
  log(level: string, prefix: string, args: unknown[]): void
  pause(): void
  resume(): void
  /** Gives up the terminal for a prompt, until the function that it returns is called. */
  suspend(): () => void
}

const captures = new WeakMap<ProcLogTarget, { users: number; stop: () => void }>()

/** Capturing twice for one target shows each message once, and lasts until both have stopped. */
export function captureProcLog(emitter: EventEmitter, target: ProcLogTarget): () => void {
  const capture = captures.get(target) ?? { users: 0, stop: listen(emitter, target) }
  let stopped = false
  captures.set(target, capture)
  capture.users++
  return () => {
    if (stopped) return
    stopped = true
    if (--capture.users > 0) return
    captures.delete(target)
    capture.stop()
  }
}

function listen(emitter: EventEmitter, target: ProcLogTarget): () => void {
  const inputs: (() => void)[] = []
  let paused = false

  const onLog = (level: string, ...args: unknown[]): void => {
    if (level === 'pause' || level === 'resume') {
      paused = level === 'pause'
      target[level]()
    } else {
      if (isMeta(args.at(-1))) args.pop()
      // By npm's custom the first argument is the prefix, but alone or as an object it is the message.
      const prefix = args.length > 1 && typeof args[0] === 'string' ? (args.shift() as string) : ''
      target.log(level, prefix, args)
    }
  }
  const onInput = (event: string): void => {
    if (event === 'start') inputs.push(target.suspend())
    else if (event === 'end') inputs.pop()?.()
  }

  emitter.on('log', onLog).on('input', onInput)
  return () => {
    emitter.off('log', onLog).off('input', onInput)
    for (const end of inputs) end()
    if (paused) target.resume()
  }
}

/** proc-log lets a call end with an object of hints. Each copy of the library marks it with a symbol of its own. */
function isMeta(value: unknown): boolean {
  if (!isObject(value) || node.util.types.isProxy(value)) return false
  return Object.getOwnPropertySymbols(value).some(({ description }) => description === 'proc-log.meta')
}
