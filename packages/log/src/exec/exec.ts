import { isPromiseLike } from '@gaugekit/gauge/internal/basics'
import type { ReportedRow } from '@gaugekit/gauge/internal/channel'
import { pendingSignals } from '@gaugekit/gauge/internal/process'
import { stripStyles } from '@gaugekit/gauge/internal/text'
import type { OutputSettings } from '../outputs/settings'
import { TerminalTurn } from '../outputs/terminal-turn'
import { Child } from './child'
import type { Command } from './command'
import type { ExecError } from './exec-error'
import { type CutShort, describeFailure, type Exit, hasFailed } from './failure'
import { Capture } from './output/capture'
import { NO_OUTPUT } from './output/kept-output'
import type { OutputLog } from './output/output-log'

const NOT_STARTED: Exit = { exitCode: null, signal: null }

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

/** One run of a command. `run` tells the whole story, from top to bottom. */
export class Execution {
  readonly log: OutputLog
  /** What the command printed. Set once it has ended. */
  output = NO_OUTPUT
  /** The `killAfter` delay. Set once SIGKILL has been sent. */
  killedAfter: number | undefined
  /** The process signal that came just before the command was aborted. */
  interruptedBy: NodeJS.Signals | undefined
  /** The owner calls this when it has taken in the result, which lets the task end. */
  release = (): void => {}
  readonly ended = new Promise<void>((resolve) => {
    this.release = resolve
  })

  readonly #command: Command
  readonly #context: ExecContext
  readonly #capture: Capture | undefined
  #child: Child | undefined
  #cutShort: CutShort | undefined
  #abort: Abort | undefined
  #turn: TerminalTurn | undefined

  constructor(command: Command, log: OutputLog, context: ExecContext) {
    this.#command = command
    this.log = log
    this.#context = context
    log.onLine = command.options.onLine && this.#callOnLine
    if (command.options.capture) this.#capture = new Capture(() => this.#cut({ by: 'overflow' }), log.onLine)
  }

  /** Returns the captured stdout, if that was asked for. `error` was made at the user's call. */
  async run(error: ExecError): Promise<string | undefined> {
    // A process signal that came during synchronous work has to stop the command before it starts.
    while (pendingSignals()) await pendingSignals()

    if (this.#command.options.interactive && !this.#cutShort) {
      this.#turn = new TerminalTurn(this.#context.suspend)
      await this.#turn.begun
    }
    const ended = this.#cutShort ? NOT_STARTED : await this.#runChild()
    this.#turn?.end()

    this.log.flush()
    this.#capture?.end()
    this.log.onLine = undefined
    const exit = { ...ended, cutShort: this.#cutShort, killedAfter: this.killedAfter }
    if (hasFailed(exit) && exit.cutShort?.by !== 'overflow') this.#addCaptureToLog()
    this.output = this.log.take()

    if (exit.cutShort?.by === 'caller') throw exit.cutShort.reason
    const stdout = this.#capture?.text()
    if (!hasFailed(exit)) return stdout
    if (stdout !== undefined) hideStdout(error, stdout)
    throw describeFailure(error, this.#command, exit, this.output.lines.map(stripStyles))
  }

  async #runChild(): Promise<Exit> {
    const { timeout = Infinity } = this.#command.options
    const { settings, after } = this.#context
    const child = new Child(this.#command, {
      capture: this.#capture?.write,
      openLog: () => this.log.open().write,
    })
    this.#child = child
    child.start(settings.color, this.#onCallerError)
    const cancelTimeout = timeout < Infinity ? after(timeout, () => this.#cut({ by: 'timeout' })) : undefined
    const exit = await child.exited()
    cancelTimeout?.()
    await child.close()
    this.killedAfter = child.group?.killedAfter
    this.#child = undefined
    return exit
  }

  /** What a failed command printed is its explanation, whichever stream it chose. */
  #addCaptureToLog(): void {
    const stdout = this.log.open()
    for (const chunk of this.#capture?.chunks ?? []) stdout.write(chunk)
    stdout.end()
  }

  /** The rows that the command reported at the last poll. */
  get rows(): ReportedRow[] {
    return this.#child?.channel.rows ?? []
  }

  poll(): void {
    this.#child?.channel.poll()
  }

  get isAborted(): boolean {
    return this.#abort !== undefined
  }

  abort(abort: Abort): void {
    this.#abort ??= abort
    this.interruptedBy ??= this.#child?.group?.recentSignal
    this.#turn?.stopWaiting()
    this.#cut({ by: 'abort', reason: abort.reason })
  }

  #cut(cutShort: CutShort): void {
    this.#cutShort ??= cutShort
    this.#child?.group?.end(this.#abort?.signal)
  }

  readonly #callOnLine = (line: string): void => {
    try {
      const result = this.#command.options.onLine?.(stripStyles(line))
      if (isPromiseLike(result)) result.then(undefined, this.#onCallerError)
    } catch (error) {
      this.#onCallerError(error)
    }
  }

  readonly #onCallerError = (reason: unknown): void => this.#cut({ by: 'caller', reason })
}

/** The captured text has its secrets. `%o` prints hidden properties, but does not call a getter. */
function hideStdout(error: ExecError, captured: string): void {
  let stdout = captured
  const set = (text: string): void => {
    stdout = text
  }
  Object.defineProperty(error, 'stdout', { get: () => stdout, set, configurable: true })
}
