import { attempt, isObject, node, ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import type { ExecOptions } from './options'

export type Variables = Record<string, string | undefined>

/** A command's environment. The variables in `own` override all others. `hasColor` is about our own stream. */
export function environmentOf(options: ExecOptions, hasColor: boolean, own: Variables): Variables {
  const env: Variables = { ...process.env }
  const set = (variables: Variables = {}): void => {
    for (const [name, value] of Object.entries(variables)) env[keyOf(env, name)] = value
  }
  // On a pipe, Python would keep its lines until it ends.
  if (!options.interactive) set({ PYTHONUNBUFFERED: env.PYTHONUNBUFFERED || '1' })
  if (options.color && hasColor) set({ FORCE_COLOR: env.FORCE_COLOR || '1', CLICOLOR_FORCE: '1' })
  // make and compose read the folder from this variable, which a shell would have set.
  if (options.cwd && !ON_WINDOWS) set({ PWD: realFolderOf(options) })
  set(options.env)
  // gpg's prompt would open the terminal that GPG_TTY names, under our rows. The child has no /dev/tty, so the prompt
  // fails at once.
  if (!options.interactive && env.GPG_TTY) set({ GPG_TTY: '/dev/tty' })
  if (options.preferLocal) {
    set({
      PATH: [...localFoldersOf(folderOf(options)), env[keyOf(env, 'PATH')] ?? []]
        .flat()
        .join(node.path.delimiter),
    })
  }
  set(own)
  return env
}

/** On Windows a name has no letter case, and Node would pass on whichever spelling sorts first. */
export function keyOf(env: Variables, name: string): string {
  if (!ON_WINDOWS) return name
  return Object.keys(env).find((key) => key.toUpperCase() === name.toUpperCase()) ?? name
}

export function folderOf({ cwd }: ExecOptions): string {
  return node.path.resolve(isObject(cwd) ? node.url.fileURLToPath(cwd) : cwd || '')
}

/** A shell trusts PWD, so a symbolic link in it would make `cd ..` go elsewhere than under `spawn`. */
function realFolderOf(options: ExecOptions): string {
  return attempt(() => node.fs.realpathSync.native(options.cwd as string)) ?? folderOf(options)
}

function localFoldersOf(folder: string): string[] {
  const above = node.path.dirname(folder)
  return [node.path.join(folder, 'node_modules', '.bin'), ...(above === folder ? [] : localFoldersOf(above))]
}
