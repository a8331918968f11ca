import type { Writable } from 'node:stream'
import { attempt } from '../../basics/attempt'
import { ON_BUN_OR_DENO } from '../../basics/platform'
import { liveScreenOf } from '../../contract/registry'
import type { OutputStream } from '../../contract/types'
import { writeFully } from './descriptor'
import { followWorkers, handOverToMainThread } from './workers'

/** What Node's own streams have, and others may lack. */
export type NodeStream = OutputStream &
  Partial<Omit<Writable, keyof OutputStream>> & {
    fd?: number
    bytesWritten?: number
    _handle?: { setBlocking?(blocking: boolean): void }
  }

/** By descriptor: each of the process's own streams that has been used, and the `write` that Node gave it. */
const natives: { stream: NodeStream; write: unknown }[] = []

export function isStandardStream(stream: NodeStream): boolean {
  const { fd } = stream
  return fd === 2 ? stream === (process.stderr as object) : fd === 1 && stream === (process.stdout as object)
}

export function isRealTerminal(stream: NodeStream): boolean {
  return Boolean(stream.isTTY) && isStandardStream(stream)
}

/** Writes permanent text: above any bars, in one write, and before the call returns. */
export function writeText(stream: NodeStream, text: string): void {
  const screen = liveScreenOf(stream)
  if (screen) screen.print(stream, text)
  else if (!canBypass(stream) || !writeToDescriptor(stream.fd as number, text)) writeToStream(stream, text)
}

/** Returns false on a failure. The caller then writes to the stream, so that the stream's listeners get the error. */
function writeToDescriptor(fd: number, text: string): boolean {
  try {
    writeFully(fd, text)
    return true
  } catch {
    return false
  }
}

/** Returns false when the stream asks for a pause. */
export function writeToStream(stream: NodeStream, text: string, write = stream.write): boolean {
  if (stream.errored || stream.destroyed || stream.writableEnded) return true
  followWorkers()
  const accepted = write.call(stream, text) !== false
  if (stream.writableLength && stream.fd === undefined) handOverToMainThread(stream)
  // The reader has closed the pipe. The stream emits that error on the next tick, which ends the process if nobody
  // listens.
  if (stream.errored && isStandardStream(stream)) stream.once?.('error', () => {})
  return accepted
}

/** A file or pipe that nobody has wrapped or queued text for can skip the stream, at half the cost. */
function canBypass(stream: NodeStream): boolean {
  const { fd } = stream
  if ((fd !== 1 && fd !== 2) || stream.isTTY) return false
  if (natives[fd] === undefined && isStandardStream(stream)) {
    followWorkers()
    // Text queued for a full pipe would be lost at process.exit().
    stream._handle?.setBlocking?.(true)
    // Bun puts its own `write` on the stream itself.
    const isBunsOwn = ON_BUN_OR_DENO && stream.write.name === 'writeFast'
    natives[fd] = { stream, write: isBunsOwn ? stream.write : Object.getPrototypeOf(stream).write }
  }
  const native = natives[fd]
  return (
    native?.stream === stream &&
    native.write === stream.write &&
    stream.writableLength === 0 &&
    stream.writableCorked === 0
  )
}

/**
 * A stream whose write was interrupted waits for ever for that write to end, and only queues what follows. This uses
 * private state.
 */
export function finishCutOffWrites(): void {
  for (const stream of [process.stdout, process.stderr]) {
    const state = Reflect.get(stream, '_writableState')
    if (state?.writing && state.sync) attempt(() => state.onwrite())
  }
}
