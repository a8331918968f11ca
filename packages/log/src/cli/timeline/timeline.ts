import { statSync } from 'node:fs'
import { attempt } from '@gaugekit/gauge/internal/basics'
import { wrap } from '@gaugekit/gauge/internal/fitting'
import { readLines, readPastInterrupt } from '../reading/read'
import { isTorn, parseRecord } from '../reading/record'
import { Reformatted, reformattedMessage } from '../reading/reformatted'
import { badValue, UsageError } from '../shell/arguments'
import type { Subcommand } from '../shell/command'
import { findLogs, type Input, refuseOwnOutput } from '../shell/files'
import { Stdout } from '../shell/stdout'
import { pictureOf } from './picture'
import { MAX_TASKS, type Span } from './run'
import { RunPicker } from './run-picker'
import { writeTrace } from './trace'

export const timeline: Subcommand = {
  summary: "draw where a run's time went",
  help: `Usage: gaugekit timeline [options] [FILE]

Draws the tasks of the last run in a log file, or in stdin, on one time axis.

  --run N      draw that run; the file's first is 1
  --trace OUT  also write a trace, for Perfetto or Chrome`,
  flags: { run: { type: 'string' }, trace: { type: 'string' } },

  async run(files, flags) {
    if (files.length > 1) throw new UsageError(`timeline reads one file, and was given ${files.length}`)
    const picker = new RunPicker(parseRunNumber(flags.get('run')))
    const [input] = findLogs(files) as [Input]
    const tracePath = flags.get('trace')
    if (tracePath)
      refuseOwnOutput(
        [input],
        attempt(() => statSync(tracePath)),
      )
    await readPastInterrupt([input], () => draw(input, picker, tracePath))
  },
}

async function draw(input: Input, picker: RunPicker, tracePath: string | undefined): Promise<void> {
  const stdout = new Stdout()
  const tree = await readTree(input, picker, stdout)
  if (tracePath) writeTrace(tracePath, tree)
  for (const line of pictureOf(tree, stdout.columns, stdout.look)) stdout.print(line)
  const note = picker.count > 1 ? `Run ${picker.number} of ${picker.count}. --run picks another.` : ''
  for (const line of note ? ['', ...wrap(note, Math.max(stdout.columns - 1, 20))] : [])
    stdout.print(stdout.look.palette.quiet(line))
  stdout.flush()
}

function parseRunNumber(text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  if (!/^[1-9]\d*$/.test(text)) throw badValue('run', text, 'a whole number, from 1 for the first run')
  return Number(text)
}

async function readTree(input: Input, picker: RunPicker, stdout: Stdout): Promise<Span[]> {
  const reformatted = new Reformatted()
  await readLines(input, {
    line(text, number) {
      if (reformatted.note(text)) throw new Error(reformattedMessage(input.name))
      const record = parseRecord(text)
      if (record) picker.add(record)
      else if (isTorn(text) && !(reformatted.isSuspected && text === '{'))
        stdout.warn(`skipped line ${number} of ${input.name}: it is damaged`)
    },
    warn: (message) => stdout.warn(message),
    caughtUp() {},
  })
  const { picked, count, number } = picker
  if (count === 0) throw new Error(`${input.name} holds no tasks`)
  if (!picked) throw new Error(`${input.name} has no run ${number}: its last is ${count}`)
  if (picked.isTooLarge)
    throw new Error(
      `run ${number} has more than ${MAX_TASKS.toLocaleString('en-US')} tasks, which is the limit`,
    )
  return picked.toTree()
}
