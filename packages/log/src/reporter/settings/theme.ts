import { invalid } from '@gaugekit/gauge/internal/basics'
import { COLORS, createLook, type Look, type Paint } from '@gaugekit/gauge/internal/look'
import { COLOR_NAMES, paintNamed } from '@gaugekit/gauge/internal/named-colors'
import { closeStyles, fit, stripStyles } from '@gaugekit/gauge/internal/text'
import { MARK_NAMES } from '../../display/words/marks'
import { ANYTHING, checkOptions, type Rule, type Rules, rule, SWITCH } from '../../options/rules'
import type { Color, Theme } from '../contract/theme'

const MAX_MARK_CELLS = 8
/** A theme's colours, by their names in the palette. */
const ROLES = {
  accent: 'accent',
  quiet: 'quiet',
  done: 'success',
  warning: 'caution',
  failed: 'alarm',
} as const

/** The values are checked as they are compiled. */
function withKeys(names: string[]): Rule {
  return (_, value) => checkOptions(value, Object.fromEntries(names.map((name) => [name, ANYTHING])))
}

const RULES: Rules<Theme> = {
  marks: withKeys(MARK_NAMES),
  colors: withKeys(Object.keys(ROLES)),
  spinner: rule(
    'a string of frames, or an array of them',
    (value) => (typeof value === 'string' || Array.isArray(value)) && value.length > 0,
  ),
  durations: SWITCH,
}

export type LookMaker = (color: boolean, unicode: boolean) => Look

/** Checks a theme and copies it, so that later changes to the user's object have no effect. */
export function compileTheme(theme: Theme): LookMaker {
  checkOptions(theme, RULES)
  const { marks: givenMarks = {}, colors: givenColors = {}, spinner, durations = true } = theme
  const givenFrames = typeof spinner === 'string' ? [...spinner] : spinner

  const marks = defined(givenMarks).map(([name, mark]) => ({ name, ...glyphOf(`mark ${name}`, mark) }))
  const frames = givenFrames?.map((frame) => glyphOf('spinner frame', frame))
  const paints = defined(givenColors).map(([name, color]) => [
    ROLES[name as keyof typeof ROLES],
    paintOf(name, color),
  ])
  const markCells = Math.max(1, ...[...marks, ...(frames ?? [])].map(({ width }) => width))
  const padded = ({ text, width }: { text: string; width: number }): string =>
    text + ' '.repeat(markCells - width)

  return (color, unicode) => {
    const own = {
      palette: color ? { ...COLORS, ...Object.fromEntries(paints) } : undefined,
      frames: (frames ?? createLook(false, unicode).frames.map((text) => ({ text, width: 1 }))).map(padded),
    }
    return {
      ...createLook(color, unicode, own),
      theme: {
        marks: Object.fromEntries(marks.map((mark) => [mark.name, padded(mark)])),
        markCells,
        durations,
      },
    }
  }
}

function defined<Value>(some: Record<string, Value | undefined>): [string, Value][] {
  return Object.entries(some).filter((entry): entry is [string, Value] => entry[1] !== undefined)
}

/** A glyph's own styles are removed. Its colour comes from `colors`, which is ignored on a stream with no colour. */
function glyphOf(what: string, given: unknown): { text: string; width: number } {
  const glyph = typeof given === 'string' ? fit(stripStyles(given), MAX_MARK_CELLS + 2) : undefined
  if (!glyph || glyph.width < 1 || glyph.width > MAX_MARK_CELLS)
    throw invalid(what, given, `a text of 1 to ${MAX_MARK_CELLS} cells`)
  return glyph
}

function paintOf(name: string, color: Color): Paint {
  if (typeof color !== 'function' && COLOR_NAMES.includes(color)) return paintNamed(color)
  const sample = typeof color === 'function' ? String(color('\0')) : ''
  if (stripStyles(sample) !== '\0') {
    throw invalid(
      `color ${name}`,
      color,
      `one of ${COLOR_NAMES.join(', ')}, or a function that only adds styles`,
    )
  }
  const [open = '', close = ''] = sample.split('\0')
  return (text) => text && closeStyles(open + text + close)
}
