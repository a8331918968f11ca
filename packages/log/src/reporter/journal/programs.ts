import { Writable } from 'node:stream'
import { CHANNEL_VARIABLE } from '@gaugekit/gauge/internal/channel'
import { defuseCommands, isCommand, safeLabel, safeLines, toText } from '@gaugekit/gauge/internal/text'
import { outputLinesOf, pathOf } from '../../display/lasting/checklist'
import { gutterOf } from '../../display/words/marks'
import type { Entry } from '../../records/entry'
import { Channel } from '../../tasks/commands/channel'
import { Command } from '../../tasks/commands/command'
import { exec } from '../../tasks/commands/exec'
import type { TaskWork } from '../../tasks/life/task-work'
import { OutputLog } from '../../tasks/output/output-log'
import type { Outlets } from './outlets'

/** Runs a task's child processes, and decides where what they print goes. */
export class ChildOutput {
  readonly #out: Outlets
  readonly #streams = new WeakMap<TaskWork, Writable>()

  constructor(outputs: Outlets) {
    this.#out = outputs
  }

  streamOf(task: TaskWork): Writable {
    const known = this.#streams.get(task)
    if (known) return known
    const { write, end } = this.#logOf(task).open()
    const stream = new Writable({
      write(chunk, _encoding, done) {
        write(chunk)
        task.touch()
        done()
      },
      final: (done) => done(void end()),
    })
    // Any number of sources may be piped into it.
    this.#streams.set(task, stream.setMaxListeners(0))
    return stream
  }

  async exec(task: TaskWork, args: unknown[]): Promise<string | undefined> {
    const command = new Command(args[0], args[1], args[2])
    const shared = this.#logOf(task)
    // A runner gets each command's output by itself, so there it is kept apart until the command has ended.
    const own = this.#isForRunner() && !this.#streamsLines() ? this.#newLog(task) : undefined
    const channel = new Channel()
    const unfollow = task.follow(channel)
    try {
      const result = await exec(command, own ?? shared, channel, task.cancellation.signal).finally(unfollow)
      if (own) this.#printSuccess(task, command, own)
      return result
    } catch (error) {
      if (own) shared.absorb(own)
      throw error
    }
  }

  /** Takes a task's output away from it as it ends, and keeps the last of it if the task failed. */
  close(task: TaskWork): void {
    const { output } = task
    const { settings, printer } = this.#out
    output?.flush()
    task.output = undefined
    if (task.outcome !== 'failed' || this.#streamsLines() || !settings.shows('error')) return
    const kept = output?.kept()
    if (settings.format === 'text') task.lastOutput = kept
    else for (const line of outputLinesOf(kept)) printer.json(this.#entryOf(task, line))
  }

  /** Prints what goes with a failure whose line stands alone. */
  printFailure(task: TaskWork): void {
    const { settings, printer, wording } = this.#out
    const { look } = wording()
    const gutter = settings.runner ? '' : `  ${look.palette.quiet(gutterOf(look))}`
    const lines = outputLinesOf(task.lastOutput).map((line) => gutter + line)
    if (settings.runner) printer.commands(lines)
    else printer.lines(lines)
    if (!this.#isOnGitHub() || !task.errorLines) return
    const message = [pathOf(task, wording()), task.errorLines[0] ?? 'failed'].join(': ')
    printer.commands([gitHubCommand('error', message)])
  }

  #printSuccess(task: TaskWork, command: Command, log: OutputLog): void {
    const { settings, printer, wording } = this.#out
    const lines = outputLinesOf(log.kept())
    if (!this.#isOnGitHub() || !settings.shows('info')) printer.commands(lines.filter(isCommand))
    else if (lines.length > 0) {
      const title = `${pathOf(task, wording())}: ${settings.redact(command.line)}`
      printer.commands([gitHubCommand('group', title), ...lines, '::endgroup::'])
    }
  }

  #logOf(task: TaskWork): OutputLog {
    task.output ??= this.#newLog(task)
    return task.output
  }

  #newLog(task: TaskWork): OutputLog {
    const { settings } = this.#out
    const onLine = (line: string): void => this.#pass(task, line)
    return new OutputLog({
      redactor: () => settings.redactor,
      listener: () => (settings.file || this.#streamsLines() ? onLine : undefined),
    })
  }

  #pass(task: TaskWork, line: string): void {
    const { settings, printer, recorder, wording } = this.#out
    const streams = this.#streamsLines()
    if (settings.file || settings.format === 'json') recorder.store(this.#entryOf(task, line), streams)
    if (!streams || settings.format === 'json') return
    const { look, label } = wording()
    const [safe = ''] = safeLines(line)
    if (settings.runner && isCommand(safe)) printer.commands([safe])
    else printer.lines([`${safeLabel(label(task.name))} ${look.palette.quiet(gutterOf(look))}${safe}`])
  }

  #entryOf(task: TaskWork, message: string): Entry {
    const { settings, recorder, fieldsOf } = this.#out
    return {
      level: 'output',
      prefix: settings.redact(toText(task.name)),
      message,
      fields: recorder.hideBound(fieldsOf(task)),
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
