import { node } from '../../basics/node'

const { fs } = node

/** One write, unless the system takes only a part. */
export function writeFully(fd: number, text: string): void {
  let written = 0
  try {
    // Node encodes a string for less than a Buffer costs to make.
    written = fs.writeSync(fd, text)
    if (written === Buffer.byteLength(text)) return
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
  }
  for (const bytes = Buffer.from(text); written < bytes.length; ) {
    try {
      written += fs.writeSync(fd, bytes, written)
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
