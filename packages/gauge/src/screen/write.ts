import { writeSync } from 'node:fs'
import type { Writable } from 'node:stream'
import { liveScreenOf } from './registry'
import type { OutputStream } from './types'

/** What Node's own streams have, and others may lack. */
export type NodeStream = OutputStream &
  Partial<Omit<Writable, keyof OutputStream>> & {
    fd?: number
    bytesWritten?: number
    _handle?: { setBlocking?(blocking: boolean): void }
  }

/** For each of the process's own streams that has been used: the `write` that Node gave it. */
const nativeWrites = new WeakMap<object, unknown>()

export function isStandardStream(stream: NodeStream): boolean {
  const { fd } = stream
  return fd === 2 ? stream === (process.stderr as object) : fd === 1 && stream === (process.stdout as object)
}

/** Writes text that lasts: above any bars, in one write, and before it returns. */
export function writeText(stream: NodeStream, text: string): void {
  const screen = liveScreenOf(stream)
  if (screen) screen.print(stream, text)
  else if (!canBypass(stream) || !writeToDescriptor(stream.fd as number, text)) writeToStream(stream, text)
}

/** Gives false when the stream asks for a pause. */
export function writeToStream(stream: NodeStream, text: string, write = stream.write): boolean {
  if (stream.errored || stream.destroyed || stream.writableEnded) return true
  const accepted = write.call(stream, text) !== false
  // The reader has left. The stream will emit that on the next tick, and unheard it ends the program.
  if (stream.errored && isStandardStream(stream)) stream.once?.('error', () => {})
  return accepted
}

/** A file or pipe that nobody has wrapped or queued text for can skip the stream, at half the cost. */
function canBypass(stream: NodeStream): boolean {
  if (stream.isTTY) return false
  const nativeWrite = nativeWrites.get(stream) ?? adopt(stream)
  return stream.write === nativeWrite && stream.writableLength === 0 && stream.writableCorked === 0
}

function adopt(stream: NodeStream): unknown {
  if (!isStandardStream(stream)) return undefined
  // Text queued for a full pipe would be lost at process.exit().
  stream._handle?.setBlocking?.(true)
  nativeWrites.set(stream, Object.getPrototypeOf(stream).write)
  return nativeWrites.get(stream)
}

/** Gives false on a failure, which is then left to the stream, so that its listeners hear of it. */
function writeToDescriptor(fd: number, text: string): boolean {
  try {
    writeFully(fd, text)
    return true
  } catch {
    return false
  }
}

/** One write, unless the system takes only a part. */
export function writeFully(fd: number, text: string): void {
  const size = Buffer.byteLength(text)
  let bytes: Buffer | undefined
  for (let written = 0; written < size; ) {
    try {
      if (written === 0) written = writeSync(fd, text)
      else {
        bytes ??= Buffer.from(text)
        written += writeSync(fd, bytes, written)
      }
    } catch (error) {
      // Any process that shares a pipe can make it non-blocking again.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
      sleep(1)
    }
  }
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}
