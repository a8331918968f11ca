import type { Writable } from 'node:stream'
import { node } from '@gaugekit/gauge/internal/basics'
import type { ReportedRow } from '@gaugekit/gauge/internal/channel'
import { awaitedTimer } from '@gaugekit/gauge/internal/process'
import { isCommand, safeLabel, safeLines, toText } from '@gaugekit/gauge/internal/text'
import { titleOf } from '../../display/lasting/plain-lines'
import { outputLinesOf } from '../../display/words/ending-words'
import { gutterOf } from '../../display/words/marks'
import type { Entry } from '../../records/entry'
import { Command } from '../../tasks/commands/command'
import { Execution } from '../../tasks/commands/exec'
import type { ExecError } from '../../tasks/contract/exec-error'
import type { Programs, WantedOutput } from '../../tasks/life/collaborators'
import type { Ending, KeptOutput } from '../../tasks/life/ending'
import { pathOf } from '../../tasks/life/listing'
import type { Task } from '../../tasks/life/task'
import { OutputLog } from '../../tasks/output/output-log'
import type { Outlets } from './outlets'
import { RunnerOutput } from './runner-output'

/** Runs one task's child processes, and decides where what they print goes. */
export class TaskPrograms implements Programs {
  lastFailure: unknown

  readonly #task: Task
  readonly #out: Outlets
  readonly #runner: RunnerOutput
  readonly #log: OutputLog
  readonly #executions = new Set<Execution>()
  #stream: Writable | undefined
  /** The output of the commands that asked for it to be shown on success too. */
  #keptLog: OutputLog | undefined
  #wasCutShort = false

  constructor(task: Task, outlets: Outlets) {
    this.#task = task
    this.#out = outlets
    this.#runner = new RunnerOutput(outlets)
    this.#log = this.#newLog()
  }

  get reported(): ReportedRow[] {
    return [...this.#executions].flatMap(({ rows }) => rows)
  }

  get isRunning(): boolean {
    return this.#executions.size > 0
  }

  get stream(): Writable {
    if (this.#stream) return this.#stream
    const { write, end } = this.#log.open()
    this.#stream = new node.stream.Writable({
      write: (chunk, _encoding, done) => {
        write(chunk)
        this.#task.node.touch()
        done()
      },
      final: (done) => done(void end()),
    })
    // Any number of sources may be piped into it.
    return this.#stream.setMaxListeners(0)
  }

  poll(): void {
    for (const execution of this.#executions) execution.poll()
  }

  tail(count: number): string[] {
    if (this.#streamsLines()) return []
    const logs = [this.#log, ...Array.from(this.#executions, ({ log }) => log)]
    return logs
      .sort((a, b) => a.writtenAt - b.writtenAt)
      .flatMap((log) => log.tail(count))
      .slice(-count)
  }

  async exec(args: unknown[], error: ExecError): Promise<string | undefined> {
    const task = this.#task
    const { settings, printer } = this.#out
    const command = new Command(args, settings.redactor)
    const log = this.#newLog()
    const execution = new Execution(command, log, {
      hasColor: settings.color,
      after: (delay, callback) => awaitedTimer(settings.clock, delay, callback),
      suspend: printer.suspension.begin,
    })
    this.#executions.add(execution)
    this.lastFailure = undefined
    let noteEnd = (): void => {}
    task.hold({
      abort: (abort) => execution.abort(abort),
      get isAborted() {
        return execution.isAborted
      },
      ended: new Promise<void>((resolve) => {
        noteEnd = resolve
      }),
    })
    task.node.touch()
    try {
      const result = await execution.run(error)
      if (command.options.keep) this.#keep(log)
      else if (this.#runner.readsOutput && !this.#streamsLines())
        this.#runner.printSuccess(this.#titled(command.line), outputLinesOf(log.kept()))
      else this.#log.absorb(log)
      return result
    } catch (thrown) {
      this.#log.absorb(log)
      if (task.abortedBy) this.#wasCutShort = true
      else this.lastFailure = thrown
      throw thrown
    } finally {
      this.#executions.delete(execution)
      // No ending is to come that would print these.
      if (task.ending) this.#runner.sendWaiting()
      task.node.touch()
      noteEnd()
    }
  }

  close(wanted: WantedOutput): KeptOutput | undefined {
    const { settings, printer } = this.#out
    for (const { log } of this.#executions) this.#log.absorb(log)
    this.#log.flush()
    const kept = this.#outputToShow(wanted)
    if (this.#runner.readsOutput) this.#runner.expectPrinted(outputLinesOf(kept))
    this.#runner.sendWaiting()
    if (settings.format === 'text') return kept?.lines.length ? kept : undefined
    for (const line of outputLinesOf(kept)) printer.json(this.#entryOf(line))
    return undefined
  }

  /** Prints what goes with an ending whose line stands alone. */
  printPlain({ output, errorLines }: Ending): void {
    const { settings, printer, wording } = this.#out
    const { look } = wording()
    const gutter = settings.runner ? '' : `  ${look.palette.quiet(gutterOf(look))}`
    const lines = outputLinesOf(output).map((line) => gutter + line)
    if (settings.runner) printer.commands(lines)
    else printer.lines(lines)
    if (errorLines) this.#runner.annotate(this.#titled(errorLines[0] ?? 'failed'))
  }

  #keep(log: OutputLog): void {
    this.#keptLog ??= this.#newLog()
    this.#keptLog.absorb(log)
    this.#log.absorb(log)
  }

  #outputToShow(wanted: WantedOutput): KeptOutput | undefined {
    const { settings } = this.#out
    if (this.#streamsLines() || !settings.shows('error')) return undefined
    if (wanted === 'all') return this.#log.kept()
    const wasAtWork = this.isRunning || this.#wasCutShort || this.#stream !== undefined
    if (wanted === 'end' && wasAtWork) return this.#log.kept(this.#linesAfterInterrupt())
    return settings.shows('warn') ? this.#keptLog?.kept() : undefined
  }

  /** Whoever pressed Ctrl-C was looking at the tail, and needs no more than that. */
  #linesAfterInterrupt(): number {
    return this.#out.mode() === 'live' && this.#task.abortedBy?.signal === 'SIGINT' ? 5 : 50
  }

  /** The names of the task and those above it, and then the text. */
  #titled(text: string): string {
    return [titleOf(pathOf(this.#task), this.#out.wording()), text].filter(Boolean).join(': ')
  }

  #newLog(): OutputLog {
    const { settings } = this.#out
    const onLine = (line: string): void => this.#pass(line)
    return new OutputLog({
      redactor: () => settings.redactor,
      listener: () => (settings.file || this.#streamsLines() ? onLine : undefined),
      filter: this.#runner.newFilter(),
      onCommand: (line) => this.#streamsLines() || this.#runner.hold(line),
    })
  }

  #pass(line: string): void {
    const { settings, printer, recorder, wording } = this.#out
    const streams = this.#streamsLines()
    if (settings.file || settings.format === 'json') recorder.store(this.#entryOf(line), streams)
    if (!streams || settings.format === 'json') return
    const { look, label } = wording()
    const [safe = ''] = safeLines(line)
    if (settings.runner && isCommand(safe)) printer.commands([safe])
    else printer.lines([`${safeLabel(label(this.#task.name))} ${look.palette.quiet(gutterOf(look))}${safe}`])
  }

  #entryOf(message: string): Entry {
    const { settings, recorder } = this.#out
    return {
      level: 'output',
      prefix: settings.redact(toText(this.#task.name)),
      message,
      fields: recorder.hideBound(this.#task.fields),
    }
  }

  /** Whether the stream gets each line as it comes. */
  #streamsLines(): boolean {
    const { settings } = this.#out
    return settings.format === 'json' ? settings.shows('info') : settings.shows('debug')
  }
}
