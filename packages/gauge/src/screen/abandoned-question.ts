import { cursorShow, eraseDown } from '../vendor/ansi-escapes'
import { writeToStream } from './streams/write'

/** A prompt library that never finishes leaves the cursor inside its question, and often hidden. */
export function leaveQuestion(): void {
  const terminal = [process.stderr, process.stdout].find(({ isTTY }) => isTTY)
  if (terminal) writeToStream(terminal, `\n${eraseDown}${cursorShow}`)
}
