import { fstatSync } from 'node:fs'
import { basename } from 'node:path'
import { exactCount, FIGURES } from '@gaugekit/gauge/internal/figures'
import { afterPoll, declareMeter, watchSignals } from '@gaugekit/gauge/internal/process'
import { secondsOf } from '../../display/words/ending-words'
import { countNewlines, NEWLINE } from '../../exec/output/newlines'
import { createReporter } from '../../reporter/create-reporter'
import { badValue } from '../shell/arguments'
import { hasReaderLeft, type Subcommand } from '../shell/command'
import { findInputs, type Input, refuseOwnOutput } from '../shell/files'
import { copyToStdout } from './copy'

const AMOUNT = /^(\d+(?:\.\d+)?|\.\d+) *(?:([kmgtp])(i)?)?(b)?$/i

/** Over less time than this, a rate would tell only of the start-up. */
const MIN_RATE_MS = 100

export const meter: Subcommand = {
  summary: 'copy files or stdin to stdout, with a bar on stderr',
  help: `Usage: gaugekit meter [options] [FILE...]

Copies the files, or stdin, to stdout unchanged, with a bar on stderr.

  --name NAME   what the bar is called
  --total SIZE  such as 2GB, "500 MiB" or 1024; files need none
  --lines       count lines, and take --total as lines`,
  flags: { name: { type: 'string' }, total: { type: 'string' }, lines: { type: 'boolean' } },

  async run(files, flags) {
    const ofLines = flags.has('lines')
    const given = flags.get('total')
    const expected = given === undefined ? undefined : parseTotal(given, ofLines)
    const inputs = findInputs(files)
    refuseOwnOutput(inputs, fstatSync(1))
    const name = flags.get('name') ?? nameOf(inputs)
    const unit = ofLines ? 'lines' : 'bytes'
    declareMeter()
    // The screen listens for Ctrl-C only once the event loop has turned, in case blocking work follows. The meter has no
    // such work, so it listens before its first frame.
    watchSignals(() => {})
    const reporter = createReporter()
    const task = reporter.start(name, {
      total: expected ?? (ofLines ? undefined : sizeOf(inputs)),
      unit,
      keep: false,
    })
    const start = performance.now()
    let lastByte: number | undefined = NEWLINE
    try {
      await copyToStdout(inputs, (chunk) => {
        task.advance(ofLines ? countNewlines(chunk) : chunk.length)
        lastByte = chunk[chunk.length - 1]
      }).finally(nextPoll)
    } catch (error) {
      if (hasReaderLeft(error)) return task.finish()
      process.exitCode = 1
      return task.fail(error)
    }
    const done = task.done + (ofLines && lastByte !== NEWLINE ? 1 : 0)
    task.finish()
    if (process.stdout.isTTY && process.stderr.isTTY && lastByte !== NEWLINE) reporter.info('')
    reporter.success(`${name}  ${summaryOf(done, unit, performance.now() - start)}`)
  },
}

/** Ctrl-C also ends the other processes of the pipeline, and we may notice their exit before the signal. */
function nextPoll(): Promise<void> {
  return new Promise(afterPoll)
}

function nameOf(inputs: Input[]): string {
  return inputs.length === 1 ? basename((inputs[0] as Input).name) : `${inputs.length} files`
}

function sizeOf(inputs: Input[]): number | undefined {
  if (!inputs.every(({ stats }) => stats.isFile())) return undefined
  return inputs.reduce((sum, { stats }) => sum + stats.size, 0)
}

function summaryOf(done: number, unit: string, took: number): string {
  const rate = took < MIN_RATE_MS ? '' : `, ${FIGURES.rate({ rate: (done * 1000) / took, unit })}`
  const count = exactCount({ done, unit: unit === 'lines' && done === 1 ? 'line' : unit })
  return `${count} in ${secondsOf(took)}${rate}`
}

/** `2GB` and `2G` count in thousands, as the bar does, and `2GiB` in 1024s. */
function parseTotal(text: string, ofLines: boolean): number {
  const [, number, prefix, binary, bytes] = AMOUNT.exec(text.trim()) ?? []
  const power = prefix ? 'kmgtp'.indexOf(prefix.toLowerCase()) + 1 : 0
  const total = Math.round(Number(number) * (binary ? 1024 : 1000) ** power)
  if (Number.isFinite(total) && !(ofLines && (bytes || binary))) return total
  throw badValue('total', text, ofLines ? 'a number of lines' : 'a size such as 2GB, 500 MiB or 1024')
}
