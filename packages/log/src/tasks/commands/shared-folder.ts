import { attempt, node, ON_BUN_OR_DENO, ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import { systemClock, unwatchExit, watchExit } from '@gaugekit/gauge/internal/process'
import { Guard, HELPER_ENV } from './guard'
import { join, resolve } from './paths'

const { fs } = node

/** The next command is likely to come within this many milliseconds of the last. */
const KEPT_FOR = 1000
const FEWEST_PIPES = 8
/** Bun and Deno cannot read a FIFO through a socket. */
const CAN_READ_FIFOS = !ON_BUN_OR_DENO

declare const jest: unknown

let current: SharedFolder | undefined

/** A private folder with FIFOs in it, and its guard. Each costs as much as a command, so commands share them. */
export class SharedFolder {
  static current(): SharedFolder {
    if (!current?.isUsable) current = new SharedFolder()
    return current
  }

  readonly guard: Guard | undefined

  /** Where no folder can be made, commands get sockets, and report no rows. mkdtemp gives it to this user alone. */
  readonly #path = attempt(() => fs.mkdtempSync(resolve(node.os.tmpdir(), 'gaugekit-')))
  readonly #freePipes: string[] = []
  readonly #freeSubfolders: string[] = []
  #pipesMade = 0
  #pipesInUse = 0
  #hasPipes: boolean
  #subfolders = 0
  #users = 0
  #isClosed = false
  #cancelClosing: (() => void) | undefined

  private constructor() {
    const guard = ON_WINDOWS ? undefined : attempt(() => new Guard(this.#path ?? ''))
    this.guard = guard?.isAlive ? guard : undefined
    this.#hasPipes = CAN_READ_FIFOS && this.guard !== undefined && this.#path !== undefined
    watchExit(this.#removeIfUnused)
  }

  get isUsable(): boolean {
    return !this.#isClosed && this.guard?.isAlive !== false && (!this.#path || fs.existsSync(this.#path))
  }

  /** Keeps the folder and its guard, until the function that it returns is called. */
  hold(): () => void {
    this.#users++
    this.#cancelClosing?.()
    return () => this.#leave()
  }

  #leave(): void {
    if (--this.#users > 0) return
    // Jest warns of a timer that reaches into a test file's globals after its end.
    if (typeof jest !== 'undefined') this.#close()
    else this.#cancelClosing = systemClock.after(KEPT_FOR, () => this.#close())
  }

  takeSubfolder(): string | undefined {
    if (this.#freeSubfolders.length > 0) return this.#freeSubfolders.pop()
    const path = this.#nextSubfolder()
    return path && attempt(() => fs.mkdirSync(path, 0o700) ?? path)
  }

  /** Renaming costs less than removing one and making another, and puts it out of a daemon's reach just as well. */
  giveBackSubfolder(used: string): void {
    const fresh = this.#nextSubfolder() as string
    const path = attempt(() => fs.renameSync(used, fresh) ?? fresh) ?? used
    if (path === fresh && attempt(() => fs.readdirSync(path).length) === 0) this.#freeSubfolders.push(path)
    else attempt(() => fs.rmSync(path, { recursive: true, force: true, maxRetries: 2 }))
  }

  #nextSubfolder(): string | undefined {
    return this.#path && join(this.#path, String(this.#subfolders++))
  }

  /** Gives a FIFO's path, and the function to call once nothing has it open for writing. */
  takePipe(): { path: string; giveBack(): void } | undefined {
    if (this.#hasPipes && this.#freePipes.length === 0) this.#makePipes()
    const name = this.#freePipes.pop()
    if (!name) return undefined
    this.#pipesInUse++
    this.guard?.add(`pipe:${name}`)
    const giveBack = (): void => {
      if (this.#isClosed) return
      this.#pipesInUse--
      this.guard?.remove(`pipe:${name}`)
      this.#freePipes.push(name)
    }
    return { path: join(this.#path as string, name), giveBack }
  }

  /** Node cannot make a FIFO, and one run of mkfifo costs the same for any number. */
  #makePipes(): void {
    const count = Math.max(FEWEST_PIPES, Math.min(this.#pipesMade, 256))
    const names = Array.from({ length: count }, () => `pipe-${this.#pipesMade++}`)
    const options = { cwd: this.#path, env: HELPER_ENV, stdio: 'ignore' } as const
    this.#hasPipes =
      attempt(() => node.child_process.spawnSync('mkfifo', ['-m', '600', ...names], options).status) === 0
    if (this.#hasPipes) this.#freePipes.push(...names)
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
    if (path && this.#pipesInUse === 0)
      attempt(() => fs.rmSync(path, { recursive: true, force: true, maxRetries: 2 }))
  }
}
