import { attempt } from '../../basics/attempt'
import { node } from '../../basics/node'
import { ON_WINDOWS } from '../../basics/platform'
import { PIPES_VARIABLE } from '../../contract/report'
import type { Environment, Terminal } from '../../contract/types'
import { isRealTerminal, type NodeStream } from './write'

const usable = (size: number | undefined, fallback: number): number =>
  size !== undefined && size >= 1 && Number.isFinite(size) ? Math.floor(size) : fallback

/** The last column stays empty: terminals disagree on what writing to it does. */
export function drawableWidth(tty: Terminal): number {
  return usable(tty.isTTY ? tty.columns : undefined, 80) - 1
}

/** One row stays free, for the latest line of output. */
export function drawableHeight(tty: Terminal): number {
  return Math.max(1, usable(tty.rows, 24) - 1)
}

/** Node learns of a resize through the event loop, so inside a blocking loop we have to ask for the size. */
export function refreshSize(tty: Terminal & { _refreshSize?(): void }): void {
  try {
    tty._refreshSize?.()
  } catch {
    // The terminal has gone, and the last size will do.
  }
}

/** A real terminal of known width, and not a Windows console, which wraps one cell early. */
export function wrapsPredictably(stream: NodeStream): boolean {
  return isRealTerminal(stream) && Boolean(stream.columns) && !ON_WINDOWS
}

/** This stream, and the process's other standard stream where that shows in the same window. */
export function streamsOfTerminal(stream: NodeStream): NodeStream[] {
  if (!isRealTerminal(stream)) return [stream]
  const other = stream.fd === 1 ? process.stderr : process.stdout
  return other.isTTY && shareDevice() ? [stream, other] : [stream]
}

function shareDevice(): boolean {
  try {
    const devices = [node.fs.fstatSync(1).rdev, node.fs.fstatSync(2).rdev]
    return devices[0] === devices[1] || devices.includes(node.fs.statSync('/dev/tty').rdev)
  } catch {
    return true
  }
}

/**
 * Whether a stream leads to the parent, which gives a child named FIFOs or else sockets. A shell would give a pipe or
 * a file.
 */
export function leadsToParent({ fd }: NodeStream, env: Environment): boolean {
  const stats = attempt(() => node.fs.fstatSync(fd as number, { bigint: true }))
  if (!stats) return false
  if (ON_WINDOWS) return !stats.isFile()
  return (
    stats.isSocket() || (stats.isFIFO() && Boolean(env[PIPES_VARIABLE]?.split(',').includes(`${stats.ino}`)))
  )
}
