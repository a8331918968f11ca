import type { Writable } from 'node:stream'
import { node } from '@gaugekit/gauge/internal/basics'
import type { ReportedRow } from '@gaugekit/gauge/internal/channel'
import { isVisible } from '@gaugekit/gauge/internal/text'
import { OutputFilter } from '../ci/output-filter'
import { PendingCommands } from '../ci/pending-commands'
import { ciTitleOf } from '../display/lasting/plain-lines'
import { outputLinesOf } from '../display/words/ending-words'
import type { Outlets } from '../reporter/journal/outlets'
import type { Sink } from '../reporter/journal/sink'
import type { Programs, WantedOutput } from '../tasks/life/collaborators'
import type { KeptOutput } from '../tasks/life/ending'
import { pathOf } from '../tasks/life/listing'
import type { Task } from '../tasks/life/task'
import { attachOutput } from '../tasks/life/unshown-output'
import { Command } from './command'
import { Execution } from './exec'
import type { ExecError } from './exec-error'
import { joinOutputs, NO_OUTPUT } from './output/kept-output'
import { OutputLog } from './output/output-log'

/** Blank lines are left out of a tail, so it looks at more lines than it shows. */
const TAIL_LINES = 20

/** Runs one task's child processes, and keeps the end of what they print. */
export class TaskPrograms implements Programs {
  lastFailure: unknown
  killedAfter: number | undefined
  hasShownOutput = false
  readonly #task: Task
  readonly #out: Outlets
  readonly #sinks: () => Sink[]
  readonly #runner: PendingCommands
  readonly #executions = new Set<Execution>()
  #written: { stream: Writable; log: OutputLog } | undefined
  /** The lines of the commands that have ended, and of those among them that asked to be shown on success too. */
  #finished = NO_OUTPUT
  #toKeep = NO_OUTPUT
  #wasCutShort = false

  constructor(task: Task, outlets: Outlets, sinks: () => Sink[]) {
    this.#task = task
    this.#out = outlets
    this.#sinks = sinks
    this.#runner = new PendingCommands(outlets.ci)
  }

  get reported(): ReportedRow[] {
    return [...this.#executions].flatMap(({ rows }) => rows)
  }

  get isRunning(): boolean {
    return this.#executions.size > 0
  }

  /** No ending is to come that would print anything. */
  get isOver(): boolean {
    return this.#task.ending !== undefined || !this.#task.parent
  }

  get stream(): Writable {
    if (this.#written) return this.#written.stream
    const log = this.#newLog()
    const { write, end } = log.open()
    const stream = new node.stream.Writable({
      write: (chunk, _encoding, done) => {
        write(chunk)
        this.#task.node.touch()
        done()
      },
      final: (done) => done(void end()),
    })
    this.#written = { stream, log }
    // Any number of sources may be piped into it.
    return stream.setMaxListeners(0)
  }

  poll(): void {
    for (const execution of this.#executions) execution.poll()
  }

  tail(count: number): string[] {
    if (this.#out.settings.streamsOutput) return []
    const open = this.#openLogs.sort((a, b) => a.writtenAt - b.writtenAt).flatMap((log) => log.tail(count))
    return [...this.#finished.lines.slice(-TAIL_LINES).filter(isVisible), ...open].slice(-count)
  }

  async exec(args: unknown[], error: ExecError, holder = this.#task): Promise<string | undefined> {
    const task = this.#task
    const { settings, printer } = this.#out
    const command = new Command(args, settings.redactor)
    const execution = new Execution(command, this.#newLog(), {
      hasColor: settings.color,
      after: (delay, callback) => task.journal.after(delay, callback),
      suspend: printer.suspension.begin,
    })
    const startedAt = Date.now()
    this.#executions.add(execution)
    this.lastFailure = undefined
    holder.hold(execution)
    task.node.touch()
    try {
      const result = await execution.run(error)
      this.#noteSuccess(command, execution.output, Date.now() - startedAt)
      return result
    } catch (thrown) {
      this.#add(execution.output)
      if (thrown === error && !settings.streamsOutput)
        attachOutput(error, { output: execution.output, source: this })
      if (execution.isAborted) this.#wasCutShort = true
      else this.lastFailure = thrown
      if (execution.isAborted) this.killedAfter ??= execution.killedAfter
      throw thrown
    } finally {
      this.#executions.delete(execution)
      if (this.isOver) this.#runner.send()
      task.node.touch()
      execution.release()
    }
  }

  outputFor(wanted: WantedOutput): KeptOutput | undefined {
    const { settings } = this.#out
    if (settings.streamsOutput || !settings.shows('error')) return undefined
    const wasAtWork = this.isRunning || this.#wasCutShort || this.#written !== undefined
    let output = settings.shows('warn') ? this.#toKeep : NO_OUTPUT
    if (wanted === 'all' || (wanted === 'end' && wasAtWork)) {
      const parts = [this.#finished, ...this.#openLogs.map((log) => log.kept())]
      output = joinOutputs(parts, wanted === 'end' ? this.#linesAfterInterrupt() : undefined)
    }
    return output.lines.length > 0 ? output : undefined
  }

  /** The task or its attempt is over. Ends the lines that are still open. */
  flush(): void {
    for (const log of this.#openLogs) log.flush()
  }

  /** This is what the sinks are about to print. */
  expectPrinted(output: KeptOutput | undefined): void {
    this.hasShownOutput = output !== undefined && output !== this.#toKeep
    this.#runner.send(outputLinesOf(output))
  }

  get #openLogs(): OutputLog[] {
    return [this.#written ?? [], ...this.#executions].flat().map(({ log }) => log)
  }

  #noteSuccess(command: Command, output: KeptOutput, took: number): void {
    const { keep } = command.options
    if (keep) this.#toKeep = joinOutputs([this.#toKeep, output])
    if (this.isOver) this.#task.journal.printOutput(keep ? this.outputFor('none') : undefined)
    else if (keep || !this.#out.ci.readsOutput || this.#out.settings.streamsOutput) this.#add(output)
    else
      this.#runner.printFold(
        ciTitleOf(pathOf(this.#task), command.line, this.#out.wording()),
        outputLinesOf(output),
        took,
      )
    if (this.isOver) this.#toKeep = NO_OUTPUT
  }

  #add(output: KeptOutput): void {
    this.#finished = joinOutputs([this.#finished, this.#written?.log.take() ?? NO_OUTPUT, output])
  }

  /** Whoever pressed Ctrl-C was looking at the tail, and needs no more than that. */
  #linesAfterInterrupt(): number {
    return this.#out.mode() === 'live' && this.#task.abortedBy?.signal === 'SIGINT' ? 5 : 50
  }

  #newLog(): OutputLog {
    const { settings, ci } = this.#out
    const onLine = (line: string): void => {
      for (const sink of this.#sinks()) if (sink.takesLines) sink.output(this.#task, line)
    }
    return new OutputLog({
      redactor: () => settings.redactor,
      listener: () => (this.#sinks().some(({ takesLines }) => takesLines) ? onLine : undefined),
      filter: ci.service && new OutputFilter(ci.service, (mask) => settings.send(`${mask}\n`)),
      onCommand: (line) => settings.streamsOutput || this.#runner.add(line),
    })
  }
}
