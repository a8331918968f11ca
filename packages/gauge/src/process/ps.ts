import { attempt } from '../basics/attempt'
import { node } from '../basics/node'
import { ON_WINDOWS } from '../basics/platform'

export interface Listed {
  parent: number
  group: number
  /** The group that has the process's terminal, or less than 1 if it has no terminal. */
  foreground: number
  command: string
}

/** Asks `ps`, which takes some milliseconds. It returns nothing where there is no `ps` that knows job control. */
export function listProcesses(pid?: number): Map<number, Listed> {
  const listed = new Map<number, Listed>()
  if (ON_WINDOWS) return listed
  const { spawnSync } = node.child_process
  const which = pid === undefined ? ['-A'] : ['-p', String(pid)]
  // The BSDs take all that follows an equals sign for that column's heading.
  const columns = ['pid', 'ppid', 'pgid', 'tpgid', 'comm'].flatMap((name) => ['-o', `${name}=`])
  const options = {
    encoding: 'utf8',
    env: { PATH: [process.env.PATH, '/bin', '/usr/bin'].filter(Boolean).join(':') },
    stdio: ['ignore', 'pipe', 'ignore'],
    maxBuffer: 2 ** 26,
    timeout: 2000,
  } satisfies import('node:child_process').SpawnSyncOptions
  const text = attempt(() => spawnSync('ps', [...which, ...columns], options).stdout)
  for (const [, ...fields] of String(text).matchAll(/^ *(\d+) +(\d+) +(\d+) +(-?\d+) *(.*)/gm)) {
    const [id = 0, parent = 0, group = 0, foreground = 0] = fields.map(Number)
    listed.set(id, { parent, group, foreground, command: fields[4] ?? '' })
  }
  return listed
}
