import type { Socket, SocketConstructorOpts } from 'node:net'
import { attempt, node } from '@gaugekit/gauge/internal/basics'
import type { SharedFolder } from './shared-folder'

const { fs } = node

/** Takes a command's bytes, which are only lent. */
export type Reader = (chunk: Buffer) => void

const buffer = Buffer.allocUnsafeSlow(64 * 1024)

/**
 * The way from a command's stream to us. It is a FIFO where there is one to be had. Node's own pipe is a socket,
 * which cannot be opened again as /dev/stderr, nor be given as both streams to keep their order.
 */
export class OutputPipe {
  /** For the `stdio` option of `spawn`. */
  readonly stdio: number | 'pipe' = 'pipe'
  /** A gaugekit program knows by this that its stream leads to us. */
  readonly inode: bigint | undefined

  /** It settles once every writer has closed its end, and all has been read. */
  closed: Promise<unknown> | undefined
  #read: Reader | undefined
  #socket: Socket | undefined

  /** Without a folder, it is Node's own pipe. */
  constructor(folder: SharedFolder | undefined, read: Reader) {
    this.#read = read
    const fifo = folder?.takePipe()
    if (!fifo) return
    // The command's end can read too, so a write after our death is no SIGPIPE while the guard takes over.
    const theirs = attempt(() => fs.openSync(fifo.path, fs.constants.O_RDWR))
    const ours =
      theirs === undefined
        ? undefined
        : attempt(() => fs.openSync(fifo.path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK))
    if (theirs === undefined || ours === undefined) {
      if (theirs !== undefined) fs.closeSync(theirs)
      fifo.giveBack()
      return
    }
    this.stdio = theirs
    this.inode = fs.fstatSync(ours, { bigint: true }).ino
    const onread = { buffer, callback: (length: number) => void this.#read?.(buffer.subarray(0, length)) }
    this.#follow(new node.net.Socket({ fd: ours, writable: false, onread } as SocketConstructorOpts))
    this.#socket?.on('close', fifo.giveBack)
  }

  /** The command has its end, or never will. `socket` is Node's pipe, if that was asked for. */
  connect(socket: unknown): void {
    if (typeof this.stdio === 'number') fs.closeSync(this.stdio)
    else if (socket) this.#follow((socket as Socket).on('data', (chunk) => this.#read?.(chunk)))
  }

  /** The pipe goes on draining, so that a daemon that holds it is neither blocked nor ended. */
  abandon(): void {
    this.#read = undefined
    this.#socket?.unref?.()
  }

  #follow(socket: Socket): void {
    this.#socket = socket.on('error', () => {}).resume()
    this.closed = new Promise((resolve) => socket.on('close', resolve))
  }
}
