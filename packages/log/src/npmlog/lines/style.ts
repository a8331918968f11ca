import { RESET } from '@gaugekit/gauge/internal/text'
import type { StyleObject } from '../contract/types'

const NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white']

const FOREGROUNDS = new Map<string | undefined, number>([
  ...NAMES.map((name, index) => [name, 30 + index] as const),
  ...NAMES.map(
    (name, index) => [`bright${name.replace(/./, (first) => first.toUpperCase())}`, 90 + index] as const,
  ),
  ['grey', 90],
  ['gray', 90],
])

/** npmlog's bytes exactly: one sequence for all the attributes, and a full reset. chalk nests them instead. */
export function paint(text: string, style: StyleObject | null | undefined): string {
  if (!style) return text + RESET
  const background = FOREGROUNDS.get(style.bg)
  const codes = [
    FOREGROUNDS.get(style.fg),
    background && background + 10,
    style.bold && 1,
    style.underline && 4,
    style.inverse && 7,
  ].filter(Boolean)
  const bell = style.bell || style.beep ? '\x07' : ''
  return `${codes.length > 0 ? `\x1b[${codes.join(';')}m` : ''}${bell}${text}${RESET}`
}
