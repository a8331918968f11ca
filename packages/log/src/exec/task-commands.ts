import type { Writable } from 'node:stream'
import { node, whenAborted } from '@gaugekit/gauge/internal/basics'
import type { ReportedRow } from '@gaugekit/gauge/internal/channel'
import { isVisible } from '@gaugekit/gauge/internal/text'
import type { CiLog } from '../ci/ci-log'
import { OutputFilter } from '../ci/output-filter'
import { PendingCommands } from '../ci/pending-commands'
import { Command } from './command'
import { attachOutput } from './error-output'
import { type ExecContext, Execution } from './exec'
import type { ExecError } from './exec-error'
import { joinOutputs, type KeptOutput, NO_OUTPUT, outputLinesOf } from './output/kept-output'
import { OutputLog } from './output/output-log'

/** Blank lines are left out of a tail, so a tail looks at more lines than it shows. */
const TAIL_LINES = 20

/** What a task's commands need of the task and its reporter. */
export interface CommandHost extends ExecContext {
  readonly ci: CiLog
  /** The title of a CI fold for this command line. */
  foldTitle(commandLine: string): string
  /** The function that wants each line of output as it comes, if there is one at present. */
  lineListener(isPrinted: boolean): ((line: string) => void) | undefined
  /** The way to print the lines of a command with `print`. Undefined if the level or the format has no place for them. */
  linePrinter(program: string): ((lines: string[]) => void) | undefined
  /** A command was asked of a task that is stopping, and will not start. */
  refused(commandLine: string): void
  /** The task has ended, or is in no tree, so no line of the task is still to be printed. */
  hasEnded(): boolean
  /** Prints the output of a command with `keep` that has outlived its task. */
  printKept(output: KeptOutput): void
  /** Something that the task's row shows has changed. */
  changed(): void
}

/** Runs one task's child processes, and keeps the end of what they print. */
export class TaskCommands {
  /** The error of the latest command, if that command failed by itself. */
  lastFailure: unknown
  /** The `killAfter` delay of a command that was aborted with the task. Set once SIGKILL has been sent. */
  killedAfter: number | undefined
  /** The process signal after which the user's own handler aborted a command. */
  interruptedBy: NodeJS.Signals | undefined
  /** The output of the commands that succeeded with `keep`. */
  keptOutput = NO_OUTPUT
  readonly #host: CommandHost
  readonly #ciCommands: PendingCommands
  readonly #executions = new Set<Execution>()
  #written: { stream: Writable; log: OutputLog } | undefined
  /** The output of the commands that have ended. */
  #finished = NO_OUTPUT
  #wasAborted = false

  constructor(host: CommandHost) {
    this.#host = host
    this.#ciCommands = new PendingCommands(host.ci)
  }

  /** The rows of the children that use gaugekit themselves. */
  get reported(): ReportedRow[] {
    return [...this.#executions].flatMap(({ rows }) => rows)
  }

  get isRunning(): boolean {
    return this.#executions.size > 0
  }

  /** Output may still have been coming when the task ended. */
  get wasBusy(): boolean {
    return this.isRunning || this.#wasAborted || this.#written !== undefined
  }

  get hasTaskEnded(): boolean {
    return this.#host.hasEnded()
  }

  /** The stream behind `task.output`. */
  get stream(): Writable {
    if (this.#written) return this.#written.stream
    const log = this.#createLog()
    const { write, end } = log.open()
    const stream = new node.stream.Writable({
      write: (chunk, _encoding, done) => {
        write(chunk)
        this.#host.changed()
        done()
      },
      final: (done) => done(void end()),
    })
    this.#written = { stream, log }
    // Any number of sources may be piped into the stream.
    return stream.setMaxListeners(0)
  }

  /** `error` was made at the user's call. `hold` ties the command to the task that will abort it and wait for it. */
  exec(args: unknown[], error: ExecError, hold: (execution: Execution) => void): Promise<string | undefined> {
    // Nobody has to await a command, such as a server, that ends with its task. Whoever does await it gets the error.
    const result = this.#run(args, error, hold, () => void result.catch(() => {}))
    return result
  }

  async #run(
    args: unknown[],
    error: ExecError,
    hold: (execution: Execution) => void,
    onAborted: () => void,
  ): Promise<string | undefined> {
    const host = this.#host
    const command = new Command(args, host.settings.redactor)
    const { print, signal } = command.options
    const execution = new Execution(
      command,
      this.#createLog(print ? host.linePrinter(command.program) : undefined),
      host,
    )
    const startedAt = Date.now()
    this.#executions.add(execution)
    this.lastFailure = undefined
    hold(execution)
    if (execution.isAborted) host.refused(command.brief)
    const abort = (): void => execution.abort({ reason: signal?.reason })
    const unfollow = signal ? whenAborted(signal, abort) : undefined
    if (signal?.aborted) abort()
    host.changed()
    try {
      const result = await execution.run(error)
      this.#noteSuccess(command, outputToShowOf(execution), Date.now() - startedAt)
      return result
    } catch (thrown) {
      this.#noteFailure(execution, thrown)
      if (execution.isAborted) onAborted()
      if (thrown === error && !host.settings.streamsOutput)
        attachOutput(error, { output: outputToShowOf(execution), source: this })
      throw thrown
    } finally {
      unfollow?.()
      this.#executions.delete(execution)
      if (host.hasEnded()) this.#ciCommands.send()
      host.changed()
      execution.release()
    }
  }

  poll(): void {
    for (const execution of this.#executions) execution.poll()
  }

  /** The latest lines, for the rows under the task's row. */
  tail(count: number): string[] {
    if (this.#host.settings.streamsOutput) return []
    const open = this.#openLogs.sort((a, b) => a.writtenAt - b.writtenAt).flatMap((log) => log.tail(count))
    return [...this.#finished.lines.slice(-TAIL_LINES).filter(isVisible), ...open].slice(-count)
  }

  /** The end of everything that the commands have printed. */
  allOutput(): KeptOutput {
    return joinOutputs([
      this.#finished,
      ...this.#openLogs.map((log) => (log.isPrinted ? NO_OUTPUT : log.kept())),
    ])
  }

  /** Ends the lines that are still open, because the task or its attempt is over. */
  flush(): void {
    for (const log of this.#openLogs) log.flush()
  }

  /** Sends the children's CI commands to the runner, except those in the output that is about to be printed. */
  sendCiCommands(printed: KeptOutput | undefined): void {
    this.#ciCommands.send(outputLinesOf(printed))
  }

  get #openLogs(): OutputLog[] {
    return [this.#written ?? [], ...this.#executions].flat().map(({ log }) => log)
  }

  #noteSuccess(command: Command, output: KeptOutput, took: number): void {
    const host = this.#host
    const { keep } = command.options
    if (keep) this.keptOutput = joinOutputs([this.keptOutput, output])
    if (host.hasEnded()) {
      if (keep) host.printKept(this.keptOutput)
      this.keptOutput = NO_OUTPUT
    } else if (keep || !host.ci.readsOutput || host.settings.streamsOutput) {
      this.#addFinished(output)
    } else {
      this.#ciCommands.printFold(host.foldTitle(command.line), outputLinesOf(output), took)
    }
  }

  #noteFailure(execution: Execution, error: unknown): void {
    this.#addFinished(outputToShowOf(execution))
    if (execution.isAborted) {
      this.#wasAborted = true
      this.interruptedBy ??= execution.interruptedBy
      this.killedAfter ??= execution.killedAfter
    } else {
      this.lastFailure = error
    }
  }

  #addFinished(output: KeptOutput): void {
    this.#finished = joinOutputs([this.#finished, this.#written?.log.take() ?? NO_OUTPUT, output])
  }

  #createLog(print?: (lines: string[]) => void): OutputLog {
    const { settings, ci, lineListener } = this.#host
    return new OutputLog({
      redactor: () => settings.redactor,
      listener: () => lineListener(print !== undefined),
      print,
      // A mask is sent at once, at any level, because the user's own code may print the secret next.
      filter: ci.service && new OutputFilter(ci.service, (mask) => settings.send(`${mask}\n`)),
      onCommand: (line) => print || settings.streamsOutput || this.#ciCommands.add(line),
    })
  }
}

function outputToShowOf({ log, output }: Execution): KeptOutput {
  return log.isPrinted ? NO_OUTPUT : output
}
