import { safeLabel, stripStyles } from '@gaugekit/gauge/internal/text'
import type { FlagRules, Flags } from './arguments'

export interface Subcommand {
  summary: string
  help: string
  flags: FlagRules
  /** Runs the subcommand. If it throws, the error's message is printed as one line. */
  run(files: string[], flags: Flags): void | Promise<void>
}

/**
 * Whether an error means that the reader has closed the pipe, as `head` does. Sockets and Windows have their own
 * codes.
 */
export function hasReaderLeft(error: unknown): boolean {
  const { code, syscall } = error as NodeJS.ErrnoException
  return syscall === 'write' && ['EPIPE', 'ECONNRESET', 'EOF'].includes(code ?? '')
}

/** One line on stderr. The message may quote a file's name, which is other people's text. */
export function complain(message: string): void {
  console.error(`gaugekit: ${safeLabel(stripStyles(message))}`)
}
