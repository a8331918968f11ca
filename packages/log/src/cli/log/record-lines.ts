import type { Look, Palette } from '@gaugekit/gauge/internal/look'
import { safeLabel, safeLines } from '@gaugekit/gauge/internal/text'
import { timeOf } from '../../display/scrollback/plain-lines'
import type { Data, Fields } from '../../records/entry'
import { describeError, MAX_RELATED_ERRORS, summarizeError } from '../../records/errors'
import { objectOf, type StoredRecord, textOf } from '../reading/record'
import { rankOf } from './levels'
import { fieldsOf } from './record-fields'

const COLORS = new Map<string, keyof Palette>([
  ['success', 'success'],
  ['warn', 'caution'],
  ['error', 'alarm'],
])
const LEVEL_CELLS = 'success'.length

/** `time level task: message key=value`, with the further lines of the message and its error below. */
export function linesOfRecord(record: StoredRecord, line: string, { palette }: Look): string[] {
  const { time, level, heading, prefix, task } = record
  const color = COLORS.get(level) ?? (rankOf(level) < rankOf('info') ? 'quiet' : 'accent')
  const [first = '', ...rest] = safeLines(withError(record.message, record.error))
  const hasRun = task && task.state !== 'started' && task.state !== 'skipped'
  const { pairs, stacks } = fieldsOf(record, line)
  const words = [
    palette.quiet(safeLabel(time)),
    palette[color](safeLabel(level).padEnd(LEVEL_CELLS)),
    safeLabel(heading),
    prefix && safeLabel(prefix) + palette.quiet(level === 'output' ? ' |' : ':'),
    first,
    hasRun && palette.quiet(`(${timeOf(task.ms)})`),
    pairs && palette.quiet(pairs),
  ]
  return [
    words.filter(Boolean).join(' ').trimEnd(),
    ...[...rest, ...stacks.flatMap(safeLines)].map((each) => each && `  ${each}`),
  ]
}

/** The logger's message holds the whole error. The reporter's holds a summary, which gives way to the whole. */
function withError(message: string, data: Fields | undefined): string {
  if (!data) return message
  const error = revive(data, MAX_RELATED_ERRORS)
  const whole = describeError(error)
  const summary = summarizeError(error)
  const stack = textOf(data.stack)
  const isTold = stack !== '' && message.includes(stack) && (!data.cause || message.includes('Caused by: '))
  if (isTold || message.includes(whole)) return message
  return summary && message.endsWith(summary)
    ? message.slice(0, -summary.length) + whole
    : `${message}\n${whole}`
}

/** Turns an error's data into an Error again, so that it is formatted like any other error. */
function revive(data: Data, depthLeft: number): unknown {
  const fields = objectOf(data)
  if (!fields) return data
  if (depthLeft === 0) return '[...]'
  const { name, message, stack, code, cause, errors, properties } = fields
  const members = Array.isArray(errors) ? errors.map((member) => revive(member, depthLeft - 1)) : undefined
  const [suppressed, error] = members ?? []
  const all = {
    ...objectOf(properties),
    name: textOf(name) || 'Error',
    message: textOf(message),
    stack: textOf(stack),
    code,
    cause: revive(cause, depthLeft - 1),
    ...(name === 'SuppressedError' ? { suppressed, error } : members && { errors: members }),
  }
  return Object.setPrototypeOf(all, Error.prototype)
}
