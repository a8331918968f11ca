import type { ChildProcess, StdioOptions } from 'node:child_process'
import { checkNames, invalid } from '@gaugekit/gauge/internal/basics'
import { quoteForWindows, spawn } from '../../vendor/cross-spawn'
import { type Hide, lineOf } from './command-line'

export interface ExecOptions {
  cwd?: string | URL | undefined
  /** These are added to `process.env`. `undefined` takes a variable away. */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /** The command is a line for the shell. The arguments are still text. */
  shell?: boolean | undefined
  /** Give the child's stdout, less its last newline, and do not show it. */
  capture?: boolean | undefined
}

type Variables = Record<string, string | undefined>

const OPTIONS = ['cwd', 'env', 'shell', 'capture']

/** A program and its arguments, checked. */
export class Command {
  readonly options: ExecOptions
  readonly hide: Hide

  readonly #program: string
  readonly #args: string[]

  /** The arguments may be left out before the options. */
  constructor([program, second = [], third]: unknown[], hide: Hide) {
    const hasArgs = Array.isArray(second) || typeof second !== 'object' || third !== undefined
    const [args, options] = hasArgs ? [second, third ?? {}] : [[], second]
    if (typeof program !== 'string' || program === '')
      throw invalid('command', program, 'the name of a program')
    if (!Array.isArray(args))
      throw invalid('arguments', typeof args === 'string' && hide ? hide(args) : args, 'an array of strings')
    for (const arg of args) {
      if (typeof arg !== 'string' && typeof arg !== 'number') throw invalid('argument', arg, 'a string')
    }
    checkNames(options, OPTIONS)
    this.options = options
    this.#program = program
    this.#args = args.map(String)
    this.hide = hide
  }

  /** The command as one would type it, less its secrets. */
  get line(): string {
    return lineOf(this.#program, this.#args, this.hide)
  }

  start(stdio: StdioOptions, variables: Variables): ChildProcess {
    const { cwd, env, shell } = this.options
    const onWindows = process.platform === 'win32'
    const shellLine = onWindows
      ? [this.#program, ...this.#args.map((arg) => quoteForWindows(arg))].join(' ')
      : lineOf(this.#program, this.#args, undefined)
    return spawn(shell ? shellLine : this.#program, shell ? [] : this.#args, {
      cwd,
      env: { ...process.env, ...env, ...variables },
      shell: Boolean(shell),
      stdio,
      detached: !onWindows,
      windowsHide: true,
    })
  }
}
