// What a prompt has to know of stdin. Opening a pipe as `process.stdin` makes a synchronous read of it fail, so a pipe
// is left alone while a callback may be about to read it that way.
import { activeHandles, attempt, node } from '@gaugekit/gauge/internal/basics'
import type { Clock } from '@gaugekit/gauge/internal/process'

const LOOK_EVERY_MS = 200
/** A callback that has read a piped answer gets this long to settle. */
const AFTER_END_MS = 2000

type Listener = (...args: unknown[]) => void

/** Calls back when the user presses Ctrl and this letter. Returns the function that ends this. */
export function whenControlKey(letter: string, callback: () => void): () => void {
  if (!node.tty.isatty(0)) return () => {}
  const onKeypress = (_: unknown, key?: { ctrl?: boolean; name?: string }): void => {
    if (key?.ctrl && key.name === letter) callback()
  }
  process.stdin.prependListener('keypress', onKeypress)
  return () => void process.stdin.off('keypress', onKeypress)
}

/**
 * Calls back when stdin has been at its end for some time. Returns the function that cancels this. The timers do not
 * keep the process alive.
 */
export function whenStdinStaysEnded(clock: Clock, callback: () => void): () => void {
  // In raw mode, Ctrl-D does not end stdin. readline stops reading instead.
  let hasTypedEnd = false
  const stopWatchingKeys = whenControlKey('d', () => {
    hasTypedEnd = true
  })
  const look = (): void => {
    const { stdin } = process
    const hasEnded = stdin.readableEnded || stdin.destroyed || (hasTypedEnd && stdin.isPaused())
    cancelTimer = hasEnded ? clock.after(AFTER_END_MS, callback) : clock.after(LOOK_EVERY_MS, look)
  }
  let cancelTimer = clock.after(LOOK_EVERY_MS, look)
  return () => {
    stopWatchingKeys()
    cancelTimer()
  }
}

/** Notes how stdin is being read. Returns the function that takes it back from whoever has begun to read it since. */
export function saveStdin(): () => void {
  const isOpen = node.tty.isatty(0) || activeHandles<{ fd: number }>().some((handle) => handle?.fd === 0)
  const before = isOpen ? process.stdin : undefined
  const known = new Set(['keypress', 'data'].flatMap((event) => before?.listeners(event) ?? []))
  const { isRaw = false, readableFlowing: wasFlowing } = before ?? {}
  return () => {
    const { stdin } = process
    const addedTo = (event: string) => stdin.listeners(event).filter((each) => !known.has(each))
    // Under a reader of keys, the listener for data is Node's own decoder, which later prompts need.
    const event = addedTo('keypress').length > 0 ? 'keypress' : 'data'
    for (const listener of addedTo(event)) stdin.off(event, listener as Listener)
    if (stdin.isTTY) attempt(() => stdin.setRawMode(isRaw))
    if (!wasFlowing) stdin.pause()
  }
}

/** Discards what was typed before the question, and returns true if Ctrl-C was among it. Piped answers are kept. */
export function dropTypedAhead(): boolean {
  if (!node.tty.isatty(0)) return false
  const { fs } = node
  const { stdin } = process
  const { isRaw } = stdin
  let typed = stdin.readableLength > 0 ? String(stdin.read()) : ''
  const fd = attempt(() => fs.openSync('/dev/tty', fs.constants.O_RDONLY | fs.constants.O_NONBLOCK))
  if (fd === undefined) return false
  // Half a line can be read only in raw mode.
  attempt(() => stdin.setRawMode(true))
  const buffer = Buffer.alloc(4096)
  for (let size = 1; size > 0; typed += buffer.toString('latin1', 0, size))
    size = attempt(() => fs.readSync(fd, buffer)) ?? 0
  attempt(() => stdin.setRawMode(isRaw))
  fs.closeSync(fd)
  return typed.includes('\x03')
}
