import type { Stats } from 'node:fs'
import { attempt, node } from '@gaugekit/gauge/internal/basics'
import { sleep, writeFully, writeText } from '@gaugekit/gauge/internal/output'
import { makeFolder } from './folders'

const { fs } = node

const OWNER_ONLY = 0o600
const NEWLINE = 0x0a
/** Without O_NONBLOCK, opening a FIFO would wait for a reader. */
const APPEND = fs.constants.O_WRONLY | fs.constants.O_CREAT | fs.constants.O_APPEND | fs.constants.O_NONBLOCK

/** What a log file's path led to when it was opened. */
export class FileHandle {
  /** A device or a descriptor's name is never renamed or deleted. */
  readonly canMove: boolean

  readonly #path: string
  readonly #fd: number
  /**
   * The process had this descriptor already. A second descriptor would have its own offset, and would overwrite
   * lines.
   */
  readonly #borrowed: boolean
  readonly #stats: Stats

  constructor(path: string) {
    const own = ownDescriptorAt(path)
    this.#path = path
    this.#borrowed = own !== undefined
    this.#fd = own ?? openToAppend(path)
    this.#stats = fs.fstatSync(this.#fd)
    this.canMove = this.#stats.isFile() && descriptorNamedBy(path) === undefined
    if (!this.#borrowed && this.#stats.isFile()) attempt(() => fs.fchmodSync(this.#fd, OWNER_ONLY))
  }

  get isDeleted(): boolean {
    return fs.fstatSync(this.#fd).nlink === 0
  }

  /** Whether the path leads elsewhere now, or nowhere. */
  hasMoved(): boolean {
    try {
      return !isSameFile(fs.statSync(this.#path, { throwIfNoEntry: false }), this.#stats)
    } catch {
      // We may write the file, but not look at it.
      return this.isDeleted
    }
  }

  write(text: string): void {
    // The stream keeps a line in order with the user's own writes, and puts it above the bars. A file needs neither,
    // and its stream would hide a full disk.
    const stream =
      this.#borrowed &&
      !this.#stats.isFile() &&
      (this.#fd === 1 ? process.stdout : this.#fd === 2 && process.stderr)
    if (stream) writeText(stream, text)
    else writeFully(this.#fd, text)
  }

  /**
   * Whether the file ends in half a line, as after a crash or a full disk. With `patient`, a line that is still
   * growing does not count.
   */
  endsMidLine(patient: boolean): boolean {
    const { size } = fs.fstatSync(this.#fd)
    if (size === 0 || !this.#stats.isFile() || this.#byteAt(size - 1) === NEWLINE) return false
    if (!patient) return true
    // Another process may be in the middle of a long line.
    sleep(20)
    return fs.fstatSync(this.#fd).size === size
  }

  close(): void {
    if (!this.#borrowed) fs.closeSync(this.#fd)
  }

  /** A file that cannot be read back is taken to be whole. */
  #byteAt(position: number): number | undefined {
    const byte = Buffer.of(NEWLINE)
    attempt(() => {
      const fd = fs.openSync(this.#path, 'r')
      fs.readSync(fd, byte, 0, 1, position)
      fs.closeSync(fd)
    })
    return byte[0]
  }
}

/** The folders are made only if they are missing, because the right to write a file is no right to make them. */
function openToAppend(path: string): number {
  try {
    return fs.openSync(path, APPEND, OWNER_ONLY)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
    makeFolder(node.path.dirname(path))
    return fs.openSync(path, APPEND, OWNER_ONLY)
  }
}

function descriptorNamedBy(path: string): number | undefined {
  const [, name, number] = /^\/(?:dev\/std(out|err)|(?:dev|proc\/self)\/fd\/(\d+))$/.exec(path) ?? []
  return name ? (name === 'out' ? 1 : 2) : number === undefined ? undefined : Number(number)
}

function ownDescriptorAt(path: string): number | undefined {
  const atPath = attempt(() => fs.statSync(path))
  return (
    descriptorNamedBy(path) ??
    [1, 2].find(
      (fd) =>
        atPath?.isFile() &&
        isSameFile(
          atPath,
          attempt(() => fs.fstatSync(fd)),
        ),
    )
  )
}

export function isSameFile(one: Stats | undefined, other: Stats | undefined): boolean {
  return one !== undefined && one.ino === other?.ino && one.dev === other.dev
}
