import type { ChildProcess } from 'node:child_process'
import type { Socket } from 'node:net'
import { node } from '@gaugekit/gauge/internal/basics'

/**
 * Our own helpers get nothing of the caller's environment: bash takes TMOUT as a time limit for `read`, and PATH
 * may lead anywhere or nowhere.
 */
export const HELPER_ENV = { PATH: '/usr/bin:/bin:/usr/local/bin:/run/current-system/sw/bin' }

/**
 * The script keeps a list, and acts on it when our end of its stdin closes, however we have ended. $1 is the folder.
 * `kill -TERM -123` is the one spelling that every shell takes. `cat` gives a command somewhere to write after we
 * have gone, and ends when the command does.
 */
const SCRIPT = `
items=' '
while read -r change item; do
  case $change$items in
    +*) items="$items$item " ;;
    -*" $item "*) items="\${items%% $item *} \${items#* $item }" ;;
  esac
done
targets=
for item in $items; do
  name=\${item##*:}
  case $item in
    pipe:*) (exec 3<>"$1/$name" 4<"$1/$name" 3>&-; cat <&4 &) ;;
    running:*) kill -TERM $name; kill -CONT $name; targets="$targets \${item#*:}" ;;
    asked:*) kill -CONT $name; targets="$targets \${item#*:}" ;;
  esac
done
[ -z "$1" ] || rm -rf -- "$1"
tenths=0
while [ -n "$targets" ]; do
  left=
  for target in $targets; do
    name=\${target#*:}
    if [ $tenths -ge \${target%:*} ]; then kill -KILL $name; elif kill -0 $name; then left="$left $target"; fi
  done
  targets=$left
  [ -z "$targets" ] || sleep 0.1 || { sleep 1; tenths=$((tenths + 9)); }
  tenths=$((tenths + 1))
done`

/**
 * One entry of the guard's list: a process or group, with the tenths of a second that it gets before SIGKILL, or a
 * pipe that may still be written to. `asked` means that the process has had its first signal.
 */
export type GuardEntry = `${'running' | 'asked'}:${number}:${number}` | `pipe:${string}`

/**
 * One shell that outlives us by moments, because only another process can clean up after our SIGKILL. It holds a
 * reading end of each FIFO, so that a write just after our death is no SIGPIPE.
 */
export class Guard {
  readonly #shell: ChildProcess

  constructor(folder: string, readingEnds: number[]) {
    this.#shell = node.child_process
      .spawn('/bin/sh', ['-c', SCRIPT, 'gaugekit', folder], {
        stdio: ['pipe', 'ignore', 'ignore', ...readingEnds],
        detached: true,
        cwd: '/',
        env: HELPER_ENV,
      })
      .on('error', () => {})
    this.#shell.unref()
    // Bun's pipes have no unref.
    ;(this.#shell.stdin as Socket | null)?.on('error', () => {}).unref?.()
  }

  get isAlive(): boolean {
    const { pid, exitCode, signalCode } = this.#shell
    return pid !== undefined && exitCode === null && signalCode === null
  }

  add(entry: GuardEntry): void {
    this.#shell.stdin?.write(`+ ${entry}\n`)
  }

  remove(entry: GuardEntry): void {
    this.#shell.stdin?.write(`- ${entry}\n`)
  }

  dismiss(): void {
    this.#shell.stdin?.end()
  }
}
