import type { ChildProcess, StdioOptions } from 'node:child_process'
import { attempt, invalid, node, ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import type { Redactor } from '../../records/redaction/redactor'
import { lineOf } from './command-line'
import { folderOf, type Variables } from './environment'
import { checkExecOptions, type ExecOptions } from './options'
import { basename, isAbsolute, sep } from './paths'
import { invocationOf, lineForCmd, PERCENT_VARIABLE } from './windows'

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

  readonly hide = (text: string): string => this.#redactor?.text(text) ?? text

  /** The command as one would type it, less its secrets. */
  get line(): string {
    return lineOf(this.program, this.args, this.#redactor)
  }

  /** The line without what a reader knows already: where the program is installed, and the folder that it ran in. */
  get brief(): string {
    const { program, args, options, hide } = this
    const folder = attempt(() => folderOf(options) + sep)
    const shorten = (text: string): string =>
      folder && folder.length > 3 ? text.replaceAll(folder, '') : text
    const name = options.shell || !isAbsolute(program) ? program : basename(hide(program))
    const line = lineOf(name, args, this.#redactor)
    return shorten(line).replace(/\s+/g, ' ').slice(0, 2000)
  }

  start(stdio: StdioOptions, env: Variables): ChildProcess {
    const { cwd, interactive } = this.options
    const [file, args] = this.#invocationIn(env)
    return node.child_process.spawn(file, args ?? [], {
      cwd,
      env: ON_WINDOWS && !args ? { ...env, [PERCENT_VARIABLE]: '%' } : env,
      shell: args === undefined,
      stdio,
      detached: !ON_WINDOWS && !interactive,
      windowsHide: !interactive,
    })
  }

  /** A file and its arguments, or else a line for the shell. */
  #invocationIn(env: Variables): [string, string[]?] {
    const { program, args, options } = this
    if (!ON_WINDOWS) return options.shell ? [lineOf(program, args, undefined)] : [program, args]
    return options.shell ? [lineForCmd(program, args)] : invocationOf(program, args, folderOf(options), env)
  }
}
