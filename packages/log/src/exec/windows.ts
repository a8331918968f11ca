import type { ChildProcess } from 'node:child_process'
import { attempt, node } from '@gaugekit/gauge/internal/basics'
import { isProcessEnding } from '@gaugekit/gauge/internal/process'
import type { Variables } from './environment'
import { findProgram, shebangOf } from './lookup'

const BUILT_INTO_CMD =
  /^(assoc|cd|chdir|cls|copy|date|del|dir|echo|erase|exit|md|mkdir|mklink|move|rd|ren|rename|rmdir|set|start|time|type|ver|vol)$/i

/** cmd has no escape for `%` inside quotes. It expands a line only once, so a variable that holds one will do. */
export const PERCENT_VARIABLE = 'GAUGEKIT_PERCENT'

/** An argument for cmd, and for the program behind it. It stays inside quotes however often a .cmd file passes it on. */
export function quoteForCmd(arg: string): string {
  // Backslashes count double before a quote, the closing one included. A batch file may add that quote itself.
  return /^[\w@+:./\\-]+(?<!\\)$/.test(arg) ? arg : `"${arg.replace(/(?<!\\)(\\*)("|$)/g, '$1$1$2$2')}"`
}

/**
 * Arguments for cmd and the program behind it. Go programs misread `""`, so a quote is written as `\"`. cmd takes that
 * quote as its own, and then disagrees with the program about what is inside quotes. So quotes are opened and closed
 * as each character needs: a space has to be inside the program's, and `&` and its kin inside cmd's. Unlike carets,
 * that holds however often a batch file passes the line on.
 */
function quoteAllForCmd(args: string[]): string {
  let isInCmdQuotes = false
  const quote = (arg: string): string => {
    if (!isInCmdQuotes && !arg.includes('"')) return quoteForCmd(arg)
    let text = ''
    let isInOwnQuotes = false
    const addQuote = (spelling: '"' | '\\"'): void => {
      text = text.replace(/(?<!\\)\\+$/, '$&$&') + spelling
      isInCmdQuotes = !isInCmdQuotes
      if (spelling === '"') isInOwnQuotes = !isInOwnQuotes
    }
    for (const character of arg) {
      if (/\s/.test(character) ? !isInOwnQuotes : /[&|<>^()]/.test(character) && !isInCmdQuotes) addQuote('"')
      if (character === '"') addQuote('\\"')
      else text += character
    }
    if (isInOwnQuotes) addQuote('"')
    return text || '""'
  }
  return args.map(quote).join(' ')
}

/** A batch file that takes its arguments one by one, as `%1`, splits them by cmd's quotes, and so needs `""`. */
function readsArgumentsItself(file: string): boolean {
  const text = /\.(cmd|bat)$/i.test(file) ? attempt(() => node.fs.readFileSync(file, 'latin1')) : undefined
  return text !== undefined && !text.includes('%*')
}

/** What to give to `spawn`. */
export interface Invocation {
  file: string
  args: string[]
  /** The arguments are quoted already, as cmd wants them. */
  isCmdLine?: true
}

/** What to start for a program. Windows runs only .exe and .com files by itself. */
export function invocationOf(program: string, args: string[], folder: string, env: Variables): Invocation {
  const file = findProgram(program, folder, env)
  // Node would look again, and by rules of its own.
  if (!file && !BUILT_INTO_CMD.test(program))
    throw Object.assign(new Error('no such program'), { code: 'ENOENT' })
  if (file && /\.(exe|com)$/i.test(file)) return { file, args }
  const [first, second] = (file && shebangOf(file)?.trim().split(/\s+/)) || []
  if (!file || !first) return throughCmd('', [file ?? program, ...args], () => file)
  const interpreter = node.path.basename(first) === 'env' && second ? second : node.path.basename(first)
  const found = findProgram(interpreter, folder, env) ?? interpreter
  return /\.(cmd|bat)$/i.test(found)
    ? throughCmd('', [found, file, ...args], () => found)
    : { file: found, args: [file, ...args] }
}

/** `start` is the user's own code for cmd, and is left as it is. `findFile` returns the file that the line runs, if known. */
export function throughCmd(
  start: string,
  args: string[],
  findFile: () => string | undefined,
  cmd = process.env.ComSpec || 'cmd.exe',
): Invocation {
  // cmd would end the command there, and drop the rest or run it.
  if (args.some((arg) => /[\r\n]/.test(arg)))
    throw new Error('cmd cannot pass on an argument with a line break')
  const escapesQuotes = args.some((arg) => arg.includes('"')) && !readsArgumentsItself(findFile() ?? '')
  const words = escapesQuotes ? quoteAllForCmd(args) : args.map(quoteForCmd).join(' ')
  // cmd needs two percent signs to expand a variable.
  const mayExpand = /%.*%/.test(start + words)
  const line = `${start} ${mayExpand ? words.replaceAll('%', `%${PERCENT_VARIABLE}%`) : words}`.trim()
  // With /v:off, `!NAME!` stays text whatever the registry says.
  return { file: cmd, args: ['/d', '/e:on', '/v:off', '/s', '/c', `"${line}"`], isCmdLine: true }
}

/** Windows has no polite way to end a console program. Where taskkill fails, the child at least is ended. */
export async function killTree(child: ChildProcess): Promise<void> {
  const taskkill = `${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\taskkill.exe`
  const args = ['/T', '/F', '/PID', String(child.pid)]
  const options = { stdio: 'ignore', windowsHide: true } as const
  // At our exit the child ends with us, and after that taskkill would find no tree.
  if (isProcessEnding()) node.child_process.spawnSync(taskkill, args, { ...options, timeout: 5000 })
  else
    await new Promise((done) =>
      node.child_process.spawn(taskkill, args, options).on('error', done).on('exit', done),
    )
  child.kill('SIGKILL')
}
