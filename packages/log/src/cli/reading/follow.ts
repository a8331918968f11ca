import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs'
import { attempt } from '@gaugekit/gauge/internal/basics'
import { sleep } from '@gaugekit/gauge/internal/output'
import { isSameFile } from '../../outputs/file-handle'
import { type LineListener, LineReader } from './line-reader'
import { openToRead, readChunk } from './read'

const POLL_INTERVAL_MS = 100
const REMEMBERED_BYTES = 256

/** Reads the files, and then what is added to them, until the process is ended. */
export function follow(paths: string[], listener: LineListener): never {
  const files = paths.map((path) => new FollowedFile(path, listener))
  for (;;) {
    for (const file of files) file.poll()
    sleep(POLL_INTERVAL_MS)
  }
}

/** Follows a path through rotation: the file may be renamed, deleted, or copied and emptied. */
class FollowedFile {
  readonly #path: string
  readonly #listener: LineListener
  #fd: number
  /** The new file at the path. It is opened one poll later, because writers take a moment to leave the old file. */
  #successor: number | undefined
  #reader: LineReader
  #position = 0
  #lastBytes = Buffer.alloc(0)

  constructor(path: string, listener: LineListener) {
    this.#path = path
    this.#listener = listener
    this.#fd = openToRead(path)
    this.#reader = new LineReader(path, listener)
  }

  poll(): void {
    this.#readOn()
    if (this.#successor !== undefined) {
      closeSync(this.#fd)
      this.#fd = this.#successor
      this.#startAgain()
      this.#readOn()
    }
    this.#successor = attempt(() => {
      const stats = statSync(this.#path)
      return stats.isFile() && !isSameFile(stats, fstatSync(this.#fd)) ? openSync(this.#path, 'r') : undefined
    })
  }

  #readOn(): void {
    for (;;) {
      if (this.#wasEmptied()) this.#startAgain()
      const chunk = readChunk(this.#fd, this.#path, this.#position)
      if (chunk.length === 0) return
      this.#position += chunk.length
      this.#lastBytes = Buffer.concat([this.#lastBytes, chunk]).subarray(-REMEMBERED_BYTES)
      this.#reader.write(chunk)
    }
  }

  /** Whether the file was truncated. Its size would not show that, since the file may have grown again. */
  #wasEmptied(): boolean {
    const { length } = this.#lastBytes
    const now = Buffer.alloc(length)
    return (
      readSync(this.#fd, now, 0, length, this.#position - length) < length || !now.equals(this.#lastBytes)
    )
  }

  #startAgain(): void {
    this.#reader.end()
    this.#reader = new LineReader(this.#path, this.#listener)
    this.#position = 0
    this.#lastBytes = Buffer.alloc(0)
  }
}
