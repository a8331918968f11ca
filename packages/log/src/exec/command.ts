import type { ChildProcess, IOType } from 'node:child_process'
import { attempt, invalid, node, ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import type { Redactor } from '../records/redaction/redactor'
import { lineOf, throughShell } from './command-line'
import { folderOf, type Variables } from './environment'
import { withJoinedStreams } from './joined-streams'
import { findProgram } from './lookup'
import { checkExecOptions, type ExecOptions } from './options'
import { type Invocation, invocationOf, PERCENT_VARIABLE } from './windows'

type Stdio = [stdin: IOType | number, stdout: IOType | number, stderr: IOType | number]

/** A program and its arguments, checked. */
export class Command {
  readonly options: ExecOptions
  readonly #redactor: Redactor | undefined

  readonly program: string
  readonly args: string[]

  /** The arguments may be left out before the options. */
  constructor([program, second = [], third]: unknown[], redactor: Redactor | undefined) {
    this.#redactor = redactor
    const hasArgs = Array.isArray(second) || typeof second !== 'object' || third !== undefined
    const [args, options] = hasArgs ? [second, third ?? {}] : [[], second]
    if (typeof program !== 'string' || program === '')
      throw invalid('command', program, 'the name of a program')
    if (!Array.isArray(args))
      throw invalid('arguments', typeof args === 'string' ? this.hide(args) : args, 'an array of strings')
    for (const arg of args) {
      if (typeof arg !== 'string' && typeof arg !== 'number') throw invalid('argument', arg, 'a string')
    }
    checkExecOptions(options)
    this.options = options
    this.program = program
    this.args = args.map(String)
  }

  get hasSecrets(): boolean {
    return this.#redactor !== undefined
  }

  readonly hide = (text: string): string => this.#redactor?.text(text) ?? text

  /** The command as one would type it, less its secrets. */
  get line(): string {
    return lineOf(this.program, this.args, this.#redactor)
  }

  /** The line without what a reader knows already: where the program is installed, and the folder that it ran in. */
  get brief(): string {
    const { program, args, options, hide } = this
    const folder = attempt(() => folderOf(options) + node.path.sep)
    const shorten = (text: string): string =>
      folder && folder.length > 3 ? text.replaceAll(folder, '') : text
    const name = options.shell || !node.path.isAbsolute(program) ? program : node.path.basename(hide(program))
    const line = lineOf(name, args, this.#redactor)
    return shorten(line).replace(/\s+/g, ' ').slice(0, 2000)
  }

  /** With `joinsStreams`, stderr goes to the pipe of stdout if it can. */
  start(stdio: Stdio, env: Variables, joinsStreams: boolean): ChildProcess {
    const { cwd, interactive } = this.options
    const own = this.#invocationIn(env)
    const joined = joinsStreams && withJoinedStreams(own.file, own.args, folderOf(this.options), env)
    const [file, args] = joined || [own.file, own.args]
    return node.child_process.spawn(file, args, {
      cwd,
      env: own.isCmdLine ? { ...env, [PERCENT_VARIABLE]: '%' } : env,
      stdio: joined ? [stdio[0], stdio[1], 'ignore'] : stdio,
      detached: !ON_WINDOWS && !interactive,
      windowsHide: !interactive,
      windowsVerbatimArguments: own.isCmdLine,
    })
  }

  #invocationIn(env: Variables): Invocation {
    const { program, args, options } = this
    if (options.shell)
      return throughShell(options.shell, program, args, (name) => findProgram(name, folderOf(options), env))
    return ON_WINDOWS ? invocationOf(program, args, folderOf(options), env) : { file: program, args }
  }
}
