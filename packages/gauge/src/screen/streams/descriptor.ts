import { node } from '../../basics/node'

const { fs } = node

const NEWLINE = 0x0a
const line = Buffer.allocUnsafeSlow(1024)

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
  const rest = Buffer.from(text).subarray(written)
  writeBytes(fd, rest, rest.length)
}

/**
 * Writes two texts and a newline, if they are short and all printable ASCII; otherwise gives false. Checking
 * while it copies saves about a fifth of what a log line costs beyond the system call.
 */
export function writeAsciiLine(fd: number, start: string, rest: string): boolean {
  const length = start.length + rest.length
  if (length >= line.length || !copyAscii(start, 0) || !copyAscii(rest, start.length)) return false
  line[length] = NEWLINE
  writeBytes(fd, line, length + 1)
  return true
}

function copyAscii(text: string, offset: number): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 0x20 || code > 0x7e) return false
    line[offset + index] = code
  }
  return true
}

export function writeBytes(fd: number, bytes: Buffer, length: number): void {
  for (let written = 0; written < length; ) {
    try {
      written += fs.writeSync(fd, bytes, written, length - written)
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
