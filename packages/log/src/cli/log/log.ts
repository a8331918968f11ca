import { fstatSync } from 'node:fs'
import { attempt } from '@gaugekit/gauge/internal/basics'
import { safeLines } from '@gaugekit/gauge/internal/text'
import { localIsoTime } from '../../records/entry'
import { follow } from '../reading/follow'
import type { LineListener } from '../reading/line-reader'
import { readLines, readPastInterrupt } from '../reading/read'
import { parseRecord, type StoredRecord } from '../reading/record'
import { Reformatted, reformattedMessage } from '../reading/reformatted'
import type { Subcommand } from '../shell/command'
import { findLogs, refuseOwnOutput, STDIN } from '../shell/files'
import { Stdout } from '../shell/stdout'
import { parseLevel, rankOf } from './levels'
import { linesOfRecord } from './record-lines'

export const log: Subcommand = {
  summary: 'print a file of JSON lines for a person to read',
  help: `Usage: gaugekit log [options] [FILE...]

Prints the records of log files, or of stdin. Other lines pass through as text.

  --level LEVEL  leave out records below it: debug, info, warn or error
  --follow       go on with what is added, also after the file is rotated
  --local-time   print times in this computer's zone, and not in UTC`,
  flags: {
    level: { type: 'string' },
    follow: { type: 'boolean', short: 'f' },
    'local-time': { type: 'boolean' },
  },

  async run(files, flags) {
    const lowest = parseLevel(flags.get('level') ?? 'silly')
    const inputs = findLogs(files)
    refuseOwnOutput(inputs, fstatSync(1))
    const stdout = new Stdout()
    const reformatted = new Reformatted()
    const listener: LineListener = {
      line(text) {
        if (reformatted.note(text)) stdout.warn(reformattedMessage(inputs[0]?.name ?? 'the log'))
        const record = parseRecord(text)
        if (record && rankOf(record.level) < lowest) return
        // Fields can nest deeper than the stack reaches.
        const lines =
          record &&
          attempt(() =>
            linesOfRecord(flags.has('local-time') ? inLocalTime(record) : record, text, stdout.look),
          )
        for (const line of lines ?? safeLines(text)) stdout.print(line)
      },
      warn: (message) => stdout.warn(message),
      caughtUp: () => stdout.flush(),
    }
    // A pipe is followed by reading it to its end.
    const followed = inputs.filter(
      ({ path, stats }) => flags.has('follow') && path !== STDIN && stats.isFile(),
    )
    await readPastInterrupt(inputs, async () => {
      for (const input of inputs) if (!followed.includes(input)) await readLines(input, listener)
    })
    if (followed.length > 0)
      follow(
        followed.map(({ path }) => path),
        listener,
      )
  },
}

/** A time that is not in our form stays as it is. */
function inLocalTime(record: StoredRecord): StoredRecord {
  const time = /^\d{4}-.*T.*Z$/.test(record.time) ? Date.parse(record.time) : NaN
  return Number.isNaN(time) ? record : { ...record, time: localIsoTime(time) }
}
