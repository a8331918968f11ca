import { node, ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import type { Redactor } from '../records/redaction/redactor'
import { type Invocation, quoteForCmd, throughCmd } from './windows'

function quoteForSh(arg: string): string {
  // zsh takes a word that starts with = for a program's name.
  return /^(?!=)[\w@%+=:,./-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", `'\\''`)}'`
}

const quoteForShell = ON_WINDOWS ? quoteForCmd : quoteForSh

const QUOTES_AS_SH = /^(sh|ash|bash|dash|ksh(93)?|mksh|yash|zsh)$/

/** `line` is the user's own shell code, and is left as it is. The arguments are quoted, and added to the line. */
export function throughShell(
  shell: true | string,
  line: string,
  args: string[],
  find: (program: string) => string | undefined,
): Invocation {
  const firstProgram = (): string | undefined =>
    find(/^\s*(?:"([^"]*)"|(\S*))/.exec(line)?.slice(1).join('') ?? '')
  if (typeof shell !== 'string' && ON_WINDOWS) return throughCmd(line, args, firstProgram)
  const file = typeof shell === 'string' ? shell : '/bin/sh'
  const name = node.path
    .basename(file)
    .toLowerCase()
    .replace(/\.exe$/, '')
  if (name === 'cmd' && ON_WINDOWS) return throughCmd(line, args, firstProgram, file)
  if (args.length > 0 && !QUOTES_AS_SH.test(name))
    throw new Error(`arguments cannot be quoted for ${file}, only for sh, bash, dash, ksh, zsh and cmd`)
  return { file, args: ['-c', [line, ...args.map(quoteForSh)].join(' ')] }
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
