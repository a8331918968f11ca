import { attempt, node, ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import type { Variables } from './environment'
import { findProgram, shebangOf } from './lookup'

/** macOS's shell drops the loader's variables, and adds `posix` to SHELLOPTS. dash drops the names that it cannot spell. */
const LOST_IN_A_SHELL = process.platform === 'darwin' ? /^(DY)?LD_|^SHELLOPTS$/ : /^\d|\W/

/**
 * Returns the way to start a child with one pipe as both stdout and stderr, which keeps their order. Node cannot do
 * that, so a shell does, and then replaces itself with the child. Returns undefined where the shell would change the
 * result.
 */
export function withJoinedStreams(
  file: string,
  args: string[],
  folder: string,
  env: Variables,
): [string, string[]] | undefined {
  const losesVariables = Object.keys(env).some(
    (name) => env[name] !== undefined && LOST_IN_A_SHELL.test(name),
  )
  if (ON_WINDOWS || losesVariables || file.startsWith('-')) return undefined
  // A program that cannot start is left to Node, whose error says why.
  const found = findProgram(file, folder, env)
  const needed = found ? ['/bin/sh', found, ...(shebangOf(found)?.split(/[ \t]/, 1) ?? [])] : []
  const canStart =
    found && needed.every((path) => attempt(() => node.fs.accessSync(path, node.fs.constants.X_OK) ?? true))
  return canStart ? ['/bin/sh', ['-c', 'exec "$@" 2>&1', 'sh', file, ...args]] : undefined
}
