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
  const foreground = FOREGROUNDS.get(style.fg)
  const background = FOREGROUNDS.get(style.bg)
  let codes = foreground ? `;${foreground}` : ''
  if (background) codes += `;${background + 10}`
  if (style.bold) codes += ';1'
  if (style.underline) codes += ';4'
  if (style.inverse) codes += ';7'
  const bell = style.bell || style.beep ? '\x07' : ''
  return `${codes && `\x1b[${codes.slice(1)}m`}${bell}${text}${RESET}`
}
