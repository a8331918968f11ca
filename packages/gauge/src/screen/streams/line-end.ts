const TAIL = 512
/** Sequences that leave the cursor where it is: colours, modes, erasing, titles and links, the bell. */
const STILL = /(?:\x1b\[[\d;:?]*[mhlJK]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x07)+$/
const ENDED = /(?:\n\r*|\x1b\[(?:[01]?;[01]?)?H|\x1bc)$/
const RETURNED = /(?:\r|\x1b\[[01]?G)$/
const ERASES = /\x1b\[[02]?[JK]/

/** Whether a write leaves the cursor in an unfinished line; undefined if it changes nothing there. */
export function leavesLineOpen(chunk: unknown, encoding?: unknown): boolean | undefined {
  const tail = tailOf(chunk, encoding)
  if (tail.endsWith('\n')) return false
  const moving = tail.replace(STILL, '')
  if (moving === '') return undefined
  if (ENDED.test(moving)) return false
  if (!RETURNED.test(moving)) return true
  if (ERASES.test(tail.slice(moving.length))) return false
  const before = moving.replace(RETURNED, '')
  // Inquirer 8 ends with a newline, and then moves to the start of that empty line.
  return before === '' ? undefined : !ENDED.test(before.replace(STILL, ''))
}

function tailOf(chunk: unknown, encoding: unknown): string {
  if (typeof chunk === 'string') {
    const recoded = typeof encoding === 'string' && !/^utf-?8$/i.test(encoding) && Buffer.isEncoding(encoding)
    return recoded ? tailOf(Buffer.from(chunk, encoding), undefined) : chunk.slice(-TAIL)
  }
  if (!ArrayBuffer.isView(chunk)) return ''
  return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength).subarray(-TAIL).toString('latin1')
}
