import { closeSync, createReadStream, openSync, readSync } from 'node:fs'
import { sleep } from '@gaugekit/gauge/internal/output'
import { holdShutdown } from '@gaugekit/gauge/internal/process'
import { explained, explaining, type Input, STDIN } from '../shell/files'
import { type LineListener, LineReader } from './line-reader'

const buffer = Buffer.allocUnsafe(64 * 1024)

export async function readLines(input: Input, listener: LineListener): Promise<void> {
  const reader = new LineReader(input.name, listener)
  if (isPipe(input)) await readPipe(input, reader)
  else readFile(input, reader)
  reader.end()
}

function isPipe({ stats }: Input): boolean {
  return stats.isFIFO() || stats.isSocket()
}

function readFile({ path, name }: Input, reader: LineReader): void {
  const fd = path === STDIN ? 0 : openToRead(path)
  for (let chunk = readChunk(fd, name); chunk.length > 0; chunk = readChunk(fd, name)) reader.write(chunk)
  if (path !== STDIN) closeSync(fd)
}

/** Reads a pipe through the event loop, so that Ctrl-C can be handled meanwhile. */
async function readPipe({ path, name }: Input, reader: LineReader): Promise<void> {
  const chunks = (path === STDIN ? process.stdin : createReadStream(path))[Symbol.asyncIterator]()
  const next = (): Promise<IteratorResult<Buffer>> =>
    chunks.next().catch((error) => Promise.reject(explained(`read ${name}`, error)))
  try {
    for (let chunk = await next(); !chunk.done; chunk = await next()) reader.write(chunk.value)
  } finally {
    await chunks.return?.()
  }
}

/**
 * Ctrl-C also reaches the process that writes to a pipe, and that process's last lines matter most. So `read` goes on
 * to the end, and only then does the signal end this process. A second Ctrl-C ends it at once.
 */
export async function readPastInterrupt(inputs: Input[], read: () => Promise<void>): Promise<void> {
  if (!inputs.some(isPipe)) return read()
  let isWaiting = false
  const settled = holdShutdown({
    interrupt(signal) {
      isWaiting = signal === 'SIGINT'
      if (!isWaiting) settled()
    },
    isBusy: () => isWaiting,
  })
  try {
    await read()
  } finally {
    isWaiting = false
    settled()
  }
}

export function openToRead(path: string): number {
  return explaining(`read ${path}`, () => openSync(path, 'r'))
}

/** Returns the next chunk, which is valid until the next call. The chunk is empty at the end of the file. */
export function readChunk(fd: number, name: string, position: number | null = null): Buffer {
  for (;;) {
    try {
      return buffer.subarray(0, readSync(fd, buffer, 0, buffer.length, position))
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      // On Windows the end of a pipe is an error.
      if (code === 'EOF') return buffer.subarray(0, 0)
      if (code !== 'EAGAIN') throw explained(`read ${name}`, error)
      sleep(5)
    }
  }
}
