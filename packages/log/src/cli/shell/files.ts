import { accessSync, constants, fstatSync, type Stats, statSync } from 'node:fs'
import { isatty } from 'node:tty'
import { getSystemErrorMap } from 'node:util'
import { isSameFile } from '../../outputs/file-handle'
import { UsageError } from './arguments'

export const STDIN = '-'

export interface Input {
  path: string
  /** For messages. */
  name: string
  stats: Stats
}

/** Looks at every file before any is read, so that a mistake in the last wastes nothing. No file means stdin. */
export function findInputs(paths: string[]): Input[] {
  return (paths.length > 0 ? paths : [STDIN]).map((path) => {
    const name = path === STDIN ? 'stdin' : path
    const stats = explaining(`read ${name}`, () => {
      if (path === STDIN) return fstatSync(0)
      accessSync(path, constants.R_OK)
      return statSync(path)
    })
    if (stats.isDirectory()) throw new Error(`cannot read ${name}: it is a folder`)
    return { path, name, stats }
  })
}

/**
 * Finds the log files to read. A terminal on stdin is refused, because waiting for a typed log would look like a
 * hang.
 */
export function findLogs(paths: string[]): Input[] {
  if (paths.length === 0 && isatty(0)) throw new UsageError('name a log file, or pipe one in')
  return findInputs(paths)
}

/** Output that lands in an input would destroy it, or be read again without end. */
export function refuseOwnOutput(inputs: Input[], output: Stats | undefined): void {
  const both = inputs.find(({ stats }) => output?.isFile() && isSameFile(output, stats))
  if (both) throw new Error(`${both.name} is the input and the output`)
}

export function explaining<Result>(action: string, act: () => Result): Result {
  try {
    return act()
  } catch (error) {
    throw explained(action, error)
  }
}

/** Such as "cannot read a.log: no such file or directory". */
export function explained(action: string, error: unknown): Error {
  const { errno = 0, message, code, syscall } = error as NodeJS.ErrnoException
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message
  return Object.assign(new Error(`cannot ${action}: ${reason}`), { code, syscall })
}
