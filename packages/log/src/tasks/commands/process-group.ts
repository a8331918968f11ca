import { type ChildProcess, spawn } from 'node:child_process'
import type { Socket } from 'node:net'
import { attempt } from '@gaugekit/gauge/internal/basics'
import { systemClock } from '@gaugekit/gauge/internal/process'

const GRACE = 5000

/**
 * The script waits for one word from us. If the pipe closes without one, we have died in a way that ran no
 * code, and it does all the cleaning up. $1 is the group, and $2 the folder to remove.
 */
const GUARD = `
read -r word
[ "$word" = done ] && exit
[ "$word" = asked ] || kill -s TERM -- "-$1"
kill -s CONT -- "-$1"
[ -z "$2" ] || rm -rf -- "$2"
tenths=0
while kill -s 0 -- "-$1"; do
  [ $((tenths += 1)) -gt ${GRACE / 100} ] && { kill -s KILL -- "-$1"; exit; }
  sleep 0.1
done`

/** A child that leads a process group of its own, and so can be ended with all its descendants. */
export class ProcessGroup {
  readonly #pid: number
  /** A shell outside both groups, because only another process can act after our own end. */
  #guard: ChildProcess | undefined
  #over = false

  constructor(pid: number, folder: string | undefined) {
    this.#pid = pid
    if (process.platform !== 'win32') this.#startGuard(folder ?? '')
  }

  /** Ends the group: politely, and by force after 5 s. */
  end(): void {
    if (this.#over) return
    this.#over = true
    if (process.platform === 'win32') {
      // Windows has no polite way to end a console program.
      const options = { stdio: 'ignore', detached: true, windowsHide: true } as const
      spawn('taskkill', ['/T', '/F', '/PID', String(this.#pid)], options)
        .on('error', () => {})
        .unref()
      return
    }
    this.#signal('SIGTERM')
    if (this.#guard) this.#guard.stdin?.end('asked\n')
    else systemClock.after(GRACE, () => this.#signal('SIGKILL'))
  }

  /** The child has exited by itself. What it left running is a daemon, and is left alone. */
  release(): void {
    if (!this.#over) this.#guard?.stdin?.end('done\n')
    this.#over = true
  }

  #startGuard(folder: string): void {
    const guard = spawn('/bin/sh', ['-c', GUARD, 'gaugekit', String(this.#pid), folder], {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
      cwd: '/',
    }).on('error', () => {})
    if (guard.pid === undefined) return
    guard.unref()
    // Bun's pipes have no unref.
    ;(guard.stdin as Socket).on('error', () => {}).unref?.()
    this.#guard = guard
  }

  #signal(signal: NodeJS.Signals): void {
    // The group may be gone already.
    attempt(() => process.kill(-this.#pid, signal))
  }
}
