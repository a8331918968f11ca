import type { ChildProcess } from 'node:child_process'
import { CHANNEL_VARIABLE, PIPES_VARIABLE } from '@gaugekit/gauge/internal/channel'
import { allJobs, awaitedTimer, systemClock } from '@gaugekit/gauge/internal/process'
import { Channel } from './channel'
import type { Command } from './command'
import { environmentOf } from './environment'
import type { Exit } from './failure'
import { Input } from './input'
import { Descendants, membersOfGroup } from './members'
import { OutputPipe, type Reader } from './output-pipe'
import { ProcessGroup } from './process-group'
import { SharedFolder } from './shared-folder'

/** After the child has exited, its pipes get this long to close. Past that, a daemon is holding them. */
const PIPE_CLOSE_MS = 200

/** Where a child's bytes go. */
export interface Readers {
  /** Takes stdout, if the command captures it. */
  capture: Reader | undefined
  /** Gives one stream its own way into the command's log. */
  openLog(): Reader
}

/** One child process, with its pipes, its input and its channel. Call `start`, then `exited`, then `close`. */
export class Child {
  readonly channel: Channel
  /** Undefined if the child could not be started. */
  group: ProcessGroup | undefined
  readonly #command: Command
  readonly #folder = SharedFolder.current()
  readonly #releaseFolder = this.#folder.hold()
  readonly #pipes: OutputPipe[]
  #process: ChildProcess | undefined
  #startError: unknown
  #closeInput = (): void => {}

  constructor(command: Command, readers: Readers) {
    this.#command = command
    this.channel = new Channel(this.#folder.takeSubfolder())
    this.#pipes = this.#openPipes(readers)
  }

  start(hasColor: boolean, onInputError: (error: unknown) => void): void {
    const { options } = this.#command
    const input = new Input(options, this.channel.folder)
    const preexistingPids = options.interactive ? allJobs().keys() : undefined
    try {
      this.#process = this.#spawn(input, hasColor)
    } catch (error) {
      this.#startError = error
    }
    const child = this.#process
    if (child?.pid !== undefined) {
      const members = preexistingPids
        ? new Descendants(child.pid, preexistingPids)
        : membersOfGroup(child.pid)
      this.group = new ProcessGroup(child, members, this.#folder.guard, options.killAfter)
    }
    this.#closeInput = input.connect(child?.stdin, onInputError)
    for (const [index, pipe] of this.#pipes.entries()) pipe.connect(child?.stdio?.[index + 1])
  }

  exited(): Promise<Exit> {
    return new Promise((resolve) => {
      const notStarted = (error: unknown): void =>
        resolve({ exitCode: null, signal: null, error: error as Error })
      this.#process?.on('error', notStarted).on('exit', (exitCode, signal) => resolve({ exitCode, signal }))
      if (!this.#process) notStarted(this.#startError)
    })
  }

  /** Waits for the child's descendants if they were asked to end, reads the last output, and frees everything. */
  async close(): Promise<void> {
    await this.group?.gone()
    await readToEnd(this.#pipes)
    // An abort may have come while the pipes were read.
    await this.group?.gone()
    this.#closeInput()
    this.group?.release()
    if (this.channel.folder) this.#folder.giveBackSubfolder(this.channel.folder)
    this.#releaseFolder()
  }

  #spawn(input: Input, hasColor: boolean): ChildProcess {
    const { options } = this.#command
    const [stdout = 'inherit', stderr = 'inherit'] = this.#pipes.map(({ stdio }) => stdio)
    const sharesFifo = this.#keepsOrder && stdout !== 'pipe'
    const env = environmentOf(options, hasColor, {
      [CHANNEL_VARIABLE]: options.interactive ? undefined : this.channel.address,
      [PIPES_VARIABLE]: this.#pipes.flatMap(({ inode }) => inode ?? []).join(),
    })
    return this.#command.start(
      [input.stdio, stdout, sharesFifo ? stdout : stderr],
      env,
      this.#keepsOrder && !sharesFifo,
    )
  }

  /** One pipe for stdout and stderr keeps their order. But a line of one could then cut a secret of the other in two. */
  get #keepsOrder(): boolean {
    const { options, hasSecrets } = this.#command
    return !options.capture && !options.interactive && !hasSecrets
  }

  #openPipes({ capture, openLog }: Readers): OutputPipe[] {
    const folder = this.#folder
    if (this.#command.options.interactive) return capture ? [new OutputPipe(folder.takePipe(), capture)] : []
    const first = new OutputPipe(folder.takePipe(), capture ?? openLog())
    if (!this.#keepsOrder) return [first, new OutputPipe(folder.takePipe(), openLog())]
    // The second pipe is used only if the streams cannot be joined.
    return first.stdio === 'pipe' ? [first, new OutputPipe(undefined, openLog())] : [first]
  }
}

function readToEnd(pipes: OutputPipe[]): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      cancel()
      for (const pipe of pipes) pipe.abandon()
      resolve()
    }
    // One more turn follows the wait, in case the event loop was too busy in it to read the pipes.
    const cancel = awaitedTimer(undefined, PIPE_CLOSE_MS, () => systemClock.after(0, finish))
    void Promise.all(pipes.map(({ closed }) => closed)).then(finish)
  })
}
