import type { SpawnOptions } from 'node:child_process'
import type { Socket, SocketConstructorOpts } from 'node:net'
import { attempt, node, ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import { unwatchExit, watchExit } from '@gaugekit/gauge/internal/process'
import { HELPER_ENV } from './guard'
import { type Fifo, openToRead } from './shared-folder'

const { fs } = node

/** Takes a command's bytes, which are only lent. */
export type Reader = (chunk: Buffer) => void

const buffer = Buffer.allocUnsafeSlow(64 * 1024)

/**
 * The pipe from a command's stream to us. On Linux it is a FIFO, because Node's own pipe is a socket, which a child
 * cannot open again as /dev/stderr.
 */
export class OutputPipe {
  /** For the `stdio` option of `spawn`. */
  readonly stdio: number | 'pipe' = 'pipe'
  /** A child that uses gaugekit recognises this inode, and so knows that its stream leads to us. */
  readonly inode: bigint | undefined

  /** Settles once every writer has closed its end, and everything has been read. */
  closed: Promise<unknown> | undefined
  #read: Reader | undefined
  #socket: Socket | undefined

  /** Without a FIFO, Node's own pipe is used. */
  constructor(fifo: Fifo | undefined, read: Reader) {
    this.#read = read
    if (!fifo) return
    const ours = openToRead(fifo.path)
    const theirs =
      ours === undefined ? undefined : attempt(() => fs.openSync(fifo.path, fs.constants.O_WRONLY))
    if (theirs === undefined || ours === undefined) {
      if (ours !== undefined) fs.closeSync(ours)

      fifo.giveBack()
      return
    }
    this.stdio = theirs
    this.inode = fs.fstatSync(ours, { bigint: true }).ino
    const onread = { buffer, callback: (length: number) => void this.#read?.(buffer.subarray(0, length)) }
    this.#follow(new node.net.Socket({ fd: ours, writable: false, onread } as SocketConstructorOpts))
    this.#socket?.on('close', fifo.giveBack)
  }

  /** Call this after `spawn`, whether or not that worked. `socket` is Node's own pipe, if one was asked for. */
  connect(socket: unknown): void {
    if (typeof this.stdio === 'number') fs.closeSync(this.stdio)
    else if (socket) this.#follow(drainAfterExit(socket as Socket).on('data', (chunk) => this.#read?.(chunk)))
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

/** A command that prints as it cleans up after our end would die of SIGPIPE. The guard cannot open a socket, so `cat` gets it. */
function drainAfterExit(socket: Socket): Socket {
  if (ON_WINDOWS) return socket
  const options = {
    stdio: [socket, 'ignore', 'ignore'],
    detached: true,
    cwd: '/',
    env: HELPER_ENV,
  } satisfies SpawnOptions
  const handOver = (): void => attempt(() => node.child_process.spawn('cat', options).unref())
  watchExit(handOver)
  return socket.on('close', () => unwatchExit(handOver))
}
