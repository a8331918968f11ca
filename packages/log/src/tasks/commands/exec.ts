import type { ChildProcess } from 'node:child_process'
import type { Socket } from 'node:net'
import { whenAborted } from '@gaugekit/gauge/internal/basics'
import { systemClock, unwatchExit, watchExit } from '@gaugekit/gauge/internal/process'
import { stripStyles } from '@gaugekit/gauge/internal/text'
import type { ExecError } from '../contract/exec-error'
import type { OutputLog } from '../output/output-log'
import type { Channel } from './channel'
import type { Command } from './command'
import { describeFailure, type Exit, hasFailed } from './failure'
import { ProcessGroup } from './process-group'

const MOST_CAPTURED = 100_000_000
/** After the child has exited, its pipes get this long to close. Past that, a daemon is holding them. */
const CLOSING_TIME = 200

/** Runs a command to its end. It gives the captured stdout, if that was asked for, and closes the channel. */
export async function exec(
  command: Command,
  output: OutputLog,
  channel: Channel,
  abort: AbortSignal,
  error: ExecError,
): Promise<string | undefined> {
  const [stdout, stderr] = [output.open(), output.open()]
  const captured: Buffer[] = []
  let capturedBytes = 0
  let group: ProcessGroup | undefined
  const end = (): void => {
    group?.end()
    channel.close()
  }
  const capture = (chunk: Buffer): void => {
    capturedBytes += chunk.length
    if (capturedBytes > MOST_CAPTURED) end()
    else captured.push(chunk)
  }

  let exit: Exit = { exitCode: null, signal: null }
  const stopListening = whenAborted(abort, end)
  watchExit(end)
  try {
    if (!abort.aborted) {
      const child = command.start(channel.address)
      if (child.pid !== undefined) group = new ProcessGroup(child.pid, channel.folder)
      exit = await follow(child, command.options.capture ? capture : stdout.write, stderr.write)
    }
  } catch (thrown) {
    exit.error = thrown as Error
  }
  stopListening()
  unwatchExit(end)
  group?.release()
  channel.close()

  if (abort.aborted) exit.cutShort = { by: 'abort', reason: abort.reason }
  else if (capturedBytes > MOST_CAPTURED) exit.cutShort = { by: 'overflow' }
  // What a failed command printed is its explanation, whichever stream it chose.
  if (hasFailed(exit) && capturedBytes <= MOST_CAPTURED) for (const chunk of captured) stdout.write(chunk)
  stdout.end()
  stderr.end()
  if (hasFailed(exit)) throw describeFailure(error, command, exit, output.kept().lines.map(stripStyles))
  return command.options.capture
    ? Buffer.concat(captured)
        .toString()
        .replace(/\r?\n$/, '')
    : undefined
}

function follow(child: ChildProcess, ...readers: ((chunk: Buffer) => void)[]): Promise<Exit> {
  const pipes = [child.stdout, child.stderr] as (Socket | undefined)[]
  for (const [index, read] of readers.entries()) pipes[index]?.on('data', read).on('error', () => {})
  return new Promise((resolve) => {
    let cancel: (() => void) | undefined
    const finish = (exit: Exit): void => {
      cancel?.()
      // The pipes go on draining, so that a daemon does not die of a closed one while we run.
      for (const pipe of pipes) pipe?.removeAllListeners('data').resume().unref?.()
      resolve(exit)
    }
    child.on('error', (error) => finish({ exitCode: null, signal: null, error }))
    child.on('close', (exitCode, signal) => finish({ exitCode, signal }))
    child.on('exit', (exitCode, signal) => {
      // One more turn follows the wait, in case the event loop was too busy in it to read the pipes.
      cancel = systemClock.after(CLOSING_TIME, () => systemClock.after(0, () => finish({ exitCode, signal })))
    })
  })
}
