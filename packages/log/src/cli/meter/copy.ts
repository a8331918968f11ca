import { createReadStream, createWriteStream, fstatSync } from 'node:fs'
import type { Readable, Writable } from 'node:stream'
import { explained, type Input, STDIN } from '../shell/files'

const FILE_CHUNK = 256 * 1024

/** Copies the inputs to stdout, as fast as its reader takes them. It resolves when the last byte has gone. */
export async function copyToStdout(inputs: Input[], onWritten: (chunk: Buffer) => void): Promise<void> {
  const stdout = openStdout()
  const broken = new Promise<never>((_, reject) => {
    stdout.on('error', (error) => reject(explained('write to stdout', error)))
  })
  for (const input of inputs) {
    const source = open(input)
    if (source.readableEnded || source.destroyed) continue
    const copied = new Promise((resolve, reject) => {
      source.on('end', resolve).on('error', (error) => reject(explained(`read ${input.name}`, error)))
    })
    source.on('data', (chunk: Buffer) => {
      if (stdout.write(chunk, (error) => error || onWritten(chunk))) return
      source.pause()
      stdout.once('drain', () => source.resume())
    })
    await Promise.race([copied, broken]).finally(() => source.destroy())
  }
  // A write that fails calls back with its error, and then emits it.
  await Promise.race([new Promise((resolve) => stdout.write('', (error) => error || resolve(error))), broken])
}

function open({ path, stats }: Input): Readable {
  if (path !== STDIN) return createReadStream(path, { highWaterMark: FILE_CHUNK })
  // Node's own stdin is empty for a disk, and reads a file in small pieces.
  const isStored = stats.isFile() || stats.isBlockDevice()
  return isStored
    ? createReadStream('', { fd: 0, autoClose: false, highWaterMark: FILE_CHUNK })
    : process.stdin
}

/**
 * For a file, Node's stdout takes a short write for a complete write, and so misses a disk that fills during the last
 * write.
 */
function openStdout(): Writable {
  const stats = fstatSync(1)
  const isStored = stats.isFile() || stats.isBlockDevice()
  return isStored
    ? createWriteStream('', { fd: 1, autoClose: false, highWaterMark: FILE_CHUNK })
    : process.stdout
}
