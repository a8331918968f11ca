import { Writable } from 'node:stream'
import { CHANNEL_VARIABLE, type ReportedRow } from '@gaugekit/gauge/internal/channel'
import { defuseCommands, isCommand, safeLabel, safeLines, toText } from '@gaugekit/gauge/internal/text'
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
import type { TaskWork } from '../../tasks/life/task-work'
import { OutputLog } from '../../tasks/output/output-log'
import type { Outlets } from './outlets'

/** Runs one task's child processes, and decides where what they print goes. */
export class TaskPrograms implements Programs {
  readonly running = new Set<Promise<unknown>>()
  lastFailure: unknown

  readonly #task: TaskWork
  readonly #out: Outlets
  readonly #log: OutputLog
  readonly #executions = new Set<Execution>()
  #stream: Writable | undefined
  #wasCutShort = false

  constructor(task: TaskWork, outlets: Outlets) {
    this.#task = task
    this.#out = outlets
    this.#log = this.#newLog()
  }

  get reported(): ReportedRow[] {
    return [...this.#executions].flatMap(({ rows }) => rows)
  }

  get stream(): Writable {
    if (this.#stream) return this.#stream
    const { write, end } = this.#log.open()
    this.#stream = new Writable({
      write: (chunk, _encoding, done) => {
        write(chunk)
        this.#task.touch()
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
    const logs = [this.#log, ...Array.from(this.#executions, ({ log }) => log)]
    return logs
      .sort((a, b) => a.writtenAt - b.writtenAt)
      .flatMap((log) => log.tail(count))
      .slice(-count)
  }

  async exec(args: unknown[], error: ExecError): Promise<string | undefined> {
    const running = this.#run(args, error)
    this.running.add(running)
    this.#task.touch()
    try {
      return await running
    } finally {
      this.running.delete(running)
      this.#task.touch()
    }
  }

  async #run(args: unknown[], error: ExecError): Promise<string | undefined> {
    const task = this.#task
    const command = new Command(args, this.#out.settings.redactor?.text)
    const log = this.#newLog()
    const execution = new Execution(command, log, {
      signal: task.cancellation.signal,
      interruptedBy: () => task.abortedBy?.signal,
    })
    this.#executions.add(execution)
    this.lastFailure = undefined
    try {
      const result = await execution.run(error)
      if (this.#isForRunner() && !this.#streamsLines()) this.#printSuccess(command, log)
      else this.#log.absorb(log)
      return result
    } catch (thrown) {
      this.#log.absorb(log)
      if (task.abortedBy) this.#wasCutShort = true
      else this.lastFailure = thrown
      throw thrown
    } finally {
      this.#executions.delete(execution)
    }
  }

  close(wanted: WantedOutput): KeptOutput | undefined {
    const { settings, printer } = this.#out
    for (const { log } of this.#executions) this.#log.absorb(log)
    this.#log.flush()
    const isIdle = wanted === 'end' && this.running.size === 0 && !this.#wasCutShort && !this.#stream
    if (wanted === 'none' || isIdle || this.#streamsLines() || !settings.shows('error')) return undefined
    const kept = this.#log.kept(wanted === 'end' ? this.#linesAfterInterrupt() : undefined)
    if (kept.lines.length === 0) return undefined
    if (settings.format === 'text') return kept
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
    if (!this.#isOnGitHub() || !errorLines) return
    printer.commands([
      gitHubCommand('error', [this.#title, errorLines[0] ?? 'failed'].filter(Boolean).join(': ')),
    ])
  }

  /** Whoever pressed Ctrl-C was looking at the tail, and needs no more than that. */
  #linesAfterInterrupt(): number {
    return this.#out.mode() === 'live' && this.#task.abortedBy?.signal === 'SIGINT' ? 5 : 50
  }

  get #title(): string {
    return titleOf(pathOf(this.#task), this.#out.wording())
  }

  #printSuccess(command: Command, log: OutputLog): void {
    const { settings, printer } = this.#out
    const lines = outputLinesOf(log.kept())
    if (!this.#isOnGitHub() || !settings.shows('info')) printer.commands(lines.filter(isCommand))
    else if (lines.length > 0) {
      const title = [this.#title, command.line].filter(Boolean).join(': ')
      printer.commands([gitHubCommand('group', title), ...lines, '::endgroup::'])
    }
  }

  #newLog(): OutputLog {
    const { settings } = this.#out
    const onLine = (line: string): void => this.#pass(line)
    return new OutputLog({
      redactor: () => settings.redactor,
      listener: () => (settings.file || this.#streamsLines() ? onLine : undefined),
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
    const { settings, recorder, fieldsOf } = this.#out
    return {
      level: 'output',
      prefix: settings.redact(toText(this.#task.name)),
      message,
      fields: recorder.hideBound(fieldsOf(this.#task)),
    }
  }

  /** Whether the stream gets each line as it comes. */
  #streamsLines(): boolean {
    const { settings, mode } = this.#out
    return settings.format === 'json' ? settings.shows('info') : settings.shows('debug') && mode() !== 'live'
  }

  #isForRunner(): boolean {
    const { settings, mode } = this.#out
    return (
      settings.runner !== undefined &&
      settings.format === 'text' &&
      settings.shows('error') &&
      mode() !== 'live'
    )
  }

  /** Groups do not nest, and a failure needs only one annotation, so both are left to the outermost program. */
  #isOnGitHub(): boolean {
    const { runner, env } = this.#out.settings
    return runner === 'github' && !env[CHANNEL_VARIABLE]
  }
}

function gitHubCommand(name: string, data: string): string {
  return `::${name}::${defuseCommands(safeLabel(data)).replaceAll('%', '%25')}`
}
