import { ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import type { Redactor } from '../../records/redaction/redactor'
import { quoteForCmd } from './windows'

function quoteForShell(arg: string): string {
  if (ON_WINDOWS) return quoteForCmd(arg)
  return /^[\w@%+=:,./-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", `'\\''`)}'`
}

/** The command as one would type it. Its secrets go first, because quoting changes how they look. */
export function lineOf(program: string, args: string[], redactor: Redactor | undefined): string {
  if (!redactor) return [program, ...args.map(quoteForShell)].join(' ')
  const words = args.map((arg, index) => {
    const hidden = redactor.argument(arg, args[index - 1])
    // A mask alone is no reason for quotes.
    const withoutMasks = hidden === arg ? arg : hidden.replaceAll('*', '_')
    return quoteForShell(withoutMasks) === withoutMasks ? hidden : quoteForShell(hidden)
  })
  // A listed secret may lie across two arguments.
  return redactor.text([redactor.text(program), ...words].join(' '))
}
