import type { Look } from '@gaugekit/gauge/internal/look'
import { safeLabel, safeLines } from '@gaugekit/gauge/internal/text'
import type { Data, Entry, Fields } from '../../records/entry'

/** The glyph, its ASCII form, its colour, and its name in a theme. `info` has none. */
const MARKS: Record<string, readonly [string, string, keyof Look['palette'], string?]> = {
  debug: ['[debug]', '[debug]', 'quiet'],
  success: ['✔', '[ok]', 'success', 'done'],
  warn: ['▲', '[warn]', 'caution', 'warning'],
  error: ['✖', '[error]', 'alarm', 'failed'],
}

/** `mark prefix: message key=value`, with the further lines of a message under its first. */
export function linesOf(
  { level, prefix, fields }: Entry,
  message: string,
  { unicode, palette, theme }: Look,
): string[] {
  const [glyph = '', ascii = '', color, state = ''] = MARKS[level] ?? []
  const own = theme?.marks[state]
  const mark = own ?? (unicode ? glyph : ascii)
  const [first = '', ...rest] = safeLines(message)
  const words = [
    color && palette[color](mark),
    prefix && safeLabel(prefix) + palette.quiet(':'),
    first,
    fields && palette.quiet(pairsOf(fields)),
  ]
  const indent = mark && ' '.repeat((own ? (theme?.markCells ?? 1) : mark.length) + 1)
  return [words.filter(Boolean).join(' '), ...rest.map((line) => line && indent + line)]
}

export function pairsOf(fields: Fields): string {
  let pairs = ''
  for (const key of Object.keys(fields)) {
    const value = fields[key]
    if (value !== undefined) pairs += `${pairs && ' '}${wordOf(key)}=${wordOf(value)}`
  }
  return pairs
}

/** A value is quoted only where it would otherwise run into the next pair. */
function wordOf(value: Data): string {
  if (typeof value === 'number') return `${value}`
  if (typeof value === 'string' && /^[!#-<>-~]+$/.test(value)) return value
  if (typeof value === 'string' && /^[^\s"=\x00-\x1f]+$/.test(value)) return safeLabel(value)
  const { stack, message } = Object(value) as Fields
  return typeof stack === 'string' && typeof message === 'string'
    ? wordOf(message)
    : safeLabel(JSON.stringify(value, (_, each) => (Number.isNaN(each) ? 'NaN' : each)))
}
