import { attempt, node, ON_BUN_OR_DENO, ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import { systemClock, unwatchExit, watchExit } from '@gaugekit/gauge/internal/process'
import { Guard, HELPER_ENV } from './guard'

const { fs } = node

/** The next command is likely to come within this many milliseconds of the last. */
const KEEP_ALIVE_MS = 1000
const MIN_PIPES = 8
const MAX_PIPES = 64
/** On macOS, one write of over 8 kB to a FIFO never wakes its reader. Bun and Deno cannot read one through a socket. */
const USES_FIFOS = process.platform === 'linux' && !ON_BUN_OR_DENO

declare const jest: unknown

let current: SharedFolder | undefined

/** A FIFO's path, and the function to call once nothing has it open for writing. */
export interface Fifo {
  path: string
  giveBack(): void
}

export function openToRead(fifo: string): number | undefined {
  return attempt(() => fs.openSync(fifo, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK))
}

/**
 * A private folder with FIFOs, and the guard for it. Making either costs as much as running a command, so commands
 * share them.
 */
export class SharedFolder {
  /** Returns a shared folder that has two free FIFOs, if FIFOs can be made at all. */
  static current(): SharedFolder {
    if (current === undefined || !current.#isWhole) current = new SharedFolder(MIN_PIPES)
    else if (current.#isFull) current = new SharedFolder(Math.min(2 * current.#pipes.length, MAX_PIPES))
    return current
  }

  readonly guard: Guard | undefined
  /**
   * Undefined if no folder can be made. Commands then get sockets, and report no rows. mkdtemp makes the folder
   * private to this user.
   */
  readonly #path = attempt(() => fs.mkdtempSync(node.path.resolve(node.os.tmpdir(), 'gaugekit-')))
  readonly #pipes: string[]
  readonly #freePipes: string[]
  readonly #freeSubfolders: string[] = []
  #subfolders = 0
  #users = 0
  #isClosed = false
  #cancelClosing: (() => void) | undefined

  private constructor(pipes: number) {
    const made = USES_FIFOS && this.#path ? makeFifos(this.#path, pipes) : []
    const ends = made.flatMap((name) => openToRead(this.#pathOf(name)) ?? [])
    const guard = ON_WINDOWS ? undefined : attempt(() => new Guard(this.#path ?? '', ends))
    for (const end of ends) fs.closeSync(end)
    this.guard = guard?.isAlive ? guard : undefined
    this.#pipes = this.guard && ends.length === made.length ? made : []
    this.#freePipes = [...this.#pipes]
    watchExit(this.#removeIfUnused)
  }

  /** Keeps the folder and its guard, until the function that it returns is called. */
  hold(): () => void {
    this.#users++
    this.#cancelClosing?.()
    return () => this.#leave()
  }

  takeSubfolder(): string | undefined {
    if (this.#freeSubfolders.length > 0) return this.#freeSubfolders.pop()
    const path = this.#nextSubfolder()
    return path && attempt(() => fs.mkdirSync(path, 0o700) ?? path)
  }

  /** Renaming a subfolder costs less than making a new one, and also keeps a daemon from writing to it again. */
  giveBackSubfolder(used: string): void {
    const fresh = this.#nextSubfolder() as string
    const path = attempt(() => fs.renameSync(used, fresh) ?? fresh) ?? used
    if (path === fresh && attempt(() => fs.readdirSync(path).length) === 0) this.#freeSubfolders.push(path)
    else attempt(() => fs.rmSync(path, { recursive: true, force: true, maxRetries: 2 }))
  }

  takePipe(): Fifo | undefined {
    const name = this.#freePipes.pop()
    if (!name) return undefined
    this.guard?.add(`pipe:${name}`)
    const giveBack = (): void => {
      if (this.#isClosed) return
      this.guard?.remove(`pipe:${name}`)
      this.#freePipes.push(name)
    }
    return { path: this.#pathOf(name), giveBack }
  }

  /** A cleaner of temporary files may have taken the folder, or only what is in it. */
  get #isWhole(): boolean {
    const needed = [
      this.#path,
      ...this.#freePipes.slice(-2).map((name) => this.#pathOf(name)),
      this.#freeSubfolders.at(-1),
    ]
    return (
      !this.#isClosed && this.guard?.isAlive !== false && needed.every((path) => !path || fs.existsSync(path))
    )
  }

  get #isFull(): boolean {
    return this.#pipes.length > 0 && this.#freePipes.length < 2
  }

  #pathOf(name: string): string {
    return node.path.join(this.#path as string, name)
  }

  #nextSubfolder(): string | undefined {
    return this.#path && this.#pathOf(String(this.#subfolders++))
  }

  #leave(): void {
    if (--this.#users > 0) return
    // Jest warns of a timer that reaches into a test file's globals after its end.
    if (typeof jest !== 'undefined') this.#close()
    else this.#cancelClosing = systemClock.after(KEEP_ALIVE_MS, () => this.#close())
  }

  #close(): void {
    this.#removeIfUnused()
    this.#isClosed = true
    this.guard?.dismiss()
    unwatchExit(this.#removeIfUnused)
  }

  /** The guard needs the pipes that are in use, and removes the folder once it has opened them. */
  readonly #removeIfUnused = (): void => {
    const path = this.#path
    if (path && this.#freePipes.length === this.#pipes.length)
      attempt(() => fs.rmSync(path, { recursive: true, force: true, maxRetries: 2 }))
  }
}

/** Node cannot make a FIFO, and one run of mkfifo costs the same for any number. */
function makeFifos(folder: string, count: number): string[] {
  const names = Array.from({ length: count }, (_, index) => `pipe-${index}`)
  const options = { cwd: folder, env: HELPER_ENV, stdio: 'ignore' } as const
  return attempt(() => node.child_process.spawnSync('mkfifo', ['-m', '600', ...names], options).status) === 0
    ? names
    : []
}
