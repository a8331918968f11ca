import { ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import type { Redactor } from '../../records/redaction/redactor'
import { type Invocation, quoteForCmd, throughCmd } from './windows'

function quoteForSh(arg: string): string {
  return /^[\w@%+=:,./-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", `'\\''`)}'`
}

const quoteForShell = ON_WINDOWS ? quoteForCmd : quoteForSh

/** `line` is the program's own, and is left as it is. The arguments are quoted, and added to it. */
export function throughShell(_shell: true, line: string, args: string[]): Invocation {
  return ON_WINDOWS
    ? throughCmd(line, args)
    : { file: '/bin/sh', args: ['-c', [line, ...args.map(quoteForSh)].join(' ')] }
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
