import type { ChildProcess } from 'node:child_process'
import { isPromiseLike, setHidden } from '@gaugekit/gauge/internal/basics'
import { CHANNEL_VARIABLE, PIPES_VARIABLE, type ReportedRow } from '@gaugekit/gauge/internal/channel'
import { allJobs, awaitedTimer, systemClock, unheardSignals } from '@gaugekit/gauge/internal/process'
import { stripStyles } from '@gaugekit/gauge/internal/text'
import type { OutputSettings } from '../outputs/settings'
import { cleanLine } from '../records/clean-line'
import { Channel } from './channel'
import type { Command } from './command'
import { environmentOf } from './environment'
import type { ExecError } from './exec-error'
import { type CutShort, describeFailure, type Exit, hasFailed } from './failure'
import { Input } from './input'
import { Descendants, membersOfGroup } from './members'
import { NO_OUTPUT } from './output/kept-output'
import { LineSplitter, linesIn } from './output/line-splitter'
import type { OutputLog } from './output/output-log'
import { OutputPipe } from './output-pipe'
import { ProcessGroup } from './process-group'
import { SharedFolder } from './shared-folder'
import { TerminalTurn } from './terminal-turns'

const MOST_CAPTURED = 100_000_000
/** After the child has exited, its pipes get this long to close. Past that, a daemon is holding them. */
const CLOSING_TIME = 200

/** What a command needs of its task. */
export interface ExecContext {
  readonly settings: OutputSettings & { readonly streamsOutput: boolean }
  after(delay: number, callback: () => void): () => void
  /** Takes the rows and the lines off the terminal, until the function that it returns is called. */
  suspend(): () => void
}

/** Why a command has to end, and the signal that this process got, if that is why. */
interface Abort {
  readonly reason: unknown
  readonly signal?: NodeJS.Signals | undefined
}

/** One run of a command. */
export class Execution {
  readonly log: OutputLog
  /** What it printed, once it has ended. */
  output = NO_OUTPUT
  /** Its owner calls this when it has taken the result in, which lets the task end. */
  release = (): void => {}
  readonly ended = new Promise<void>((resolve) => {
    this.release = resolve
  })

  readonly #command: Command
  readonly #context: ExecContext
  readonly #captured: Buffer[] = []
  readonly #capturedLines: LineSplitter | undefined
  #capturedBytes = 0
  #channel: Channel | undefined
  #group: ProcessGroup | undefined
  #cutShort: CutShort | undefined
  #abort: Abort | undefined
  #turn: TerminalTurn | undefined

  constructor(command: Command, log: OutputLog, context: ExecContext) {
    this.#command = command
    this.log = log
    this.#context = context
    if (!command.options.onLine) return
    log.onLine = this.#tellLine
    const append = (lines: Buffer): void => {
      for (const line of linesIn(lines)) this.#tellLine(cleanLine(line))
    }
    this.#capturedLines = new LineSplitter({ append, hide: undefined })
  }

  /** The rows that the command reported at the last poll. */
  get rows(): ReportedRow[] {
    return this.#channel?.rows ?? []
  }

  get killedAfter(): number | undefined {
    return this.#group?.killedAfter
  }

  get isAborted(): boolean {
    return this.#abort !== undefined
  }

  abort(abort: Abort): void {
    this.#abort ??= abort
    this.#turn?.stopWaiting()
    this.#cut({ by: 'abort', reason: abort.reason })
  }

  poll(): void {
    this.#channel?.poll()
  }

  /** Gives the captured stdout, if that was asked for. `error` was made at the program's call. */
  async run(error: ExecError): Promise<string | undefined> {
    while (unheardSignals()) await unheardSignals()
    if (this.#command.options.interactive && !this.#cutShort) {
      this.#turn = new TerminalTurn(this.#context.suspend)
      await this.#turn.begun
    }
    const ended = this.#cutShort ? { exitCode: null, signal: null } : await this.#start()
    this.#turn?.end()

    this.log.flush()
    this.#capturedLines?.end()
    this.log.onLine = undefined
    const exit = { ...ended, cutShort: this.#cutShort, killedAfter: this.killedAfter }
    // What a failed command printed is its explanation, whichever stream it chose.
    if (hasFailed(exit) && exit.cutShort?.by !== 'overflow') {
      const stdout = this.log.open()
      for (const chunk of this.#captured) stdout.write(chunk)
      stdout.end()
    }
    this.output = this.log.take()
    if (exit.cutShort?.by === 'caller') throw exit.cutShort.reason
    const stdout = this.#command.options.capture
      ? Buffer.concat(this.#captured)
          .toString()
          .replace(/\r?\n$/, '')
      : undefined
    if (!hasFailed(exit)) return stdout
    if (stdout !== undefined) setHidden(error, 'stdout', stdout)
    throw describeFailure(error, this.#command, exit, this.output.lines.map(stripStyles))
  }

  async #start(): Promise<Exit> {
    const folder = SharedFolder.current()
    const leaveFolder = folder.hold()
    const channel = new Channel(folder.takeSubfolder())
    const pipes = this.#openPipes(folder)
    const { options } = this.#command
    const { interactive, timeout } = options
    const input = new Input(options, channel.folder)
    const [stdout = 'inherit', second = 'inherit'] = pipes.map(({ stdio }) => stdio)
    const sharesFifo = this.#keepsOrder && stdout !== 'pipe'
    const strangers = interactive ? allJobs().keys() : undefined
    let child: ChildProcess | undefined
    let startError: unknown
    this.#channel = channel
    try {
      const env = environmentOf(options, this.#context.settings.color, {
        [CHANNEL_VARIABLE]: interactive ? undefined : channel.address,
        [PIPES_VARIABLE]: pipes.flatMap(({ inode }) => inode ?? []).join(),
      })
      child = this.#command.start(
        [input.stdio, stdout, sharesFifo ? stdout : second],
        env,
        this.#keepsOrder && !sharesFifo,
      )
    } catch (error) {
      startError = error
    }
    if (child?.pid !== undefined) {
      const members = strangers ? new Descendants(child.pid, strangers) : membersOfGroup(child.pid)
      this.#group = new ProcessGroup(child, members, folder.guard, options.killAfter)
    }
    const closeInput = input.connect(child?.stdin, this.#callerFailed)
    const cancelTimeout =
      timeout && timeout < Infinity
        ? this.#context.after(timeout, () => this.#cut({ by: 'timeout' }))
        : undefined
    for (const [index, pipe] of pipes.entries()) pipe.connect(child?.stdio?.[index + 1])
    const exit = await exitOf(child, startError)
    cancelTimeout?.()
    await this.#group?.gone()
    await readToEnd(pipes)
    // An abort may have come meanwhile.
    await this.#group?.gone()
    closeInput()
    this.#group?.release()
    this.#channel = undefined
    if (channel.folder) folder.giveBackSubfolder(channel.folder)
    leaveFolder()
    return exit
  }

  /** One pipe for both streams keeps their order. But a line of one could then cut a secret of the other in two. */
  get #keepsOrder(): boolean {
    const { options, hasSecrets } = this.#command
    return !options.capture && !options.interactive && !hasSecrets
  }

  #openPipes(folder: SharedFolder): OutputPipe[] {
    const { capture, interactive } = this.#command.options
    if (interactive) return capture ? [new OutputPipe(folder.takePipe(), this.#capture)] : []
    const first = new OutputPipe(folder.takePipe(), capture ? this.#capture : this.log.open().write)
    if (!this.#keepsOrder) return [first, new OutputPipe(folder.takePipe(), this.log.open().write)]
    // The second is used only if the streams cannot be joined.
    return first.stdio === 'pipe' ? [first, new OutputPipe(undefined, this.log.open().write)] : [first]
  }

  readonly #capture = (chunk: Buffer): void => {
    this.#capturedBytes += chunk.length
    if (this.#capturedBytes > MOST_CAPTURED) this.#cut({ by: 'overflow' })
    else this.#captured.push(Buffer.from(chunk))
    this.#capturedLines?.write(chunk)
  }

  readonly #tellLine = (line: string): void => {
    try {
      const result = this.#command.options.onLine?.(stripStyles(line))
      if (isPromiseLike(result)) result.then(undefined, this.#callerFailed)
    } catch (error) {
      this.#callerFailed(error)
    }
  }

  readonly #callerFailed = (reason: unknown): void => this.#cut({ by: 'caller', reason })

  #cut(cutShort: CutShort): void {
    this.#cutShort ??= cutShort
    this.#group?.end(this.#abort?.signal)
  }
}

function exitOf(child: ChildProcess | undefined, startError: unknown): Promise<Exit> {
  return new Promise((resolve) => {
    const notStarted = (error: unknown): void =>
      resolve({ exitCode: null, signal: null, error: error as Error })
    child?.on('error', notStarted).on('exit', (exitCode, signal) => resolve({ exitCode, signal }))
    if (!child) notStarted(startError)
  })
}

function readToEnd(pipes: OutputPipe[]): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      cancel()
      for (const pipe of pipes) pipe.abandon()
      resolve()
    }
    // One more turn follows the wait, in case the event loop was too busy in it to read the pipes.
    const cancel = awaitedTimer(undefined, CLOSING_TIME, () => systemClock.after(0, finish))
    void Promise.all(pipes.map(({ closed }) => closed)).then(finish)
  })
}
