import { closeSync, openSync, readSync } from 'node:fs'
import { sleep } from '@gaugekit/gauge/internal/output'
import { explained, explaining, type Input, STDIN } from '../shell/files'
import { type LineListener, LineReader } from './line-reader'

const buffer = Buffer.allocUnsafe(64 * 1024)

export function readLines({ path, name }: Input, listener: LineListener): void {
  const fd = path === STDIN ? 0 : openToRead(path)
  const reader = new LineReader(name, listener)
  for (let chunk = readChunk(fd, name); chunk.length > 0; chunk = readChunk(fd, name)) reader.write(chunk)
  reader.end()
  if (path !== STDIN) closeSync(fd)
}

export function openToRead(path: string): number {
  return explaining(`read ${path}`, () => openSync(path, 'r'))
}

/** It is empty at the end, and good until the next call. */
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
