import { invalid, isObject } from '@gaugekit/gauge/internal/basics'
import { fit } from '@gaugekit/gauge/internal/fitting'
import { COLUMN_NAMES, columnListOf } from '@gaugekit/gauge/internal/layout'
import {
  COLORS,
  createLook,
  type Look,
  lineBar,
  type Paint,
  type Palette,
  smoothBar,
} from '@gaugekit/gauge/internal/look'
import { COLOR_NAMES, paintNamed } from '@gaugekit/gauge/internal/named-colors'
import { closeStyles, stripStyles } from '@gaugekit/gauge/internal/text'
import { MARK_NAMES } from '../../display/words/marks'
import { ANYTHING, checkOptions, oneOf, type Rule, type Rules, rule, SWITCH } from '../../options/rules'
import type { Color, Theme } from '../contract/theme'
import type { CompiledTheme } from './settings'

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
  bytes: oneOf("'decimal' or 'binary'", 'decimal', 'binary'),
  columns: rule(
    `a list of ${COLUMN_NAMES.join(', ')} and functions`,
    (value) =>
      Array.isArray(value) &&
      value.every((each) => typeof each === 'function' || COLUMN_NAMES.includes(each)),
  ),
  bar: rule(
    "'blocks', 'line' or { complete, remaining }",
    (value) => value === 'blocks' || value === 'line' || isObject(value),
  ),
}

/** Checks a theme and copies it, so that later changes to the user's object have no effect. */
export function compileTheme(theme: Theme): CompiledTheme {
  checkOptions(theme, RULES)
  const { marks: givenMarks = {}, colors: givenColors = {}, spinner, durations = true, bytes } = theme
  const givenFrames = typeof spinner === 'string' ? [...spinner] : spinner

  const marks = defined(givenMarks).map(([name, mark]) => ({ name, ...glyphOf(`mark ${name}`, mark) }))
  const frames = givenFrames?.map((frame) => glyphOf('spinner frame', frame))
  const paints: Partial<Palette> = Object.fromEntries(
    defined(givenColors).map(([name, color]) => [ROLES[name as keyof typeof ROLES], paintOf(name, color)]),
  )
  const markCells = Math.max(1, ...[...marks, ...(frames ?? [])].map(({ width }) => width))
  const padded = ({ text, width }: { text: string; width: number }): string =>
    text + ' '.repeat(markCells - width)

  const drawBar = barOf(theme.bar)
  const makeLook = (color: boolean, unicode: boolean): Look => {
    const own = {
      palette: color ? { ...COLORS, ...paints, track: paints.quiet ?? COLORS.track } : undefined,
      frames: (frames ?? createLook(false, unicode).frames.map((text) => ({ text, width: 1 }))).map(padded),
    }
    const look = createLook(color, unicode, own)
    return {
      ...look,
      bytes,
      bar: drawBar ? (completed, cells) => drawBar(completed, cells, look) : look.bar,
      theme: {
        marks: Object.fromEntries(marks.map((mark) => [mark.name, padded(mark)])),
        markCells,
        durations,
      },
    }
  }
  const functions = theme.columns?.filter((column) => typeof column === 'function') ?? []
  const entries = theme.columns?.map((column) =>
    typeof column === 'function' ? functions.indexOf(column) : column,
  )
  return { makeLook, functions, columns: entries && columnListOf(entries) }
}

/** Returns undefined for the default bar. */
function barOf(bar: Theme['bar']): ((completed: number, cells: number, look: Look) => string) | undefined {
  if (bar === undefined || bar === 'line') return undefined
  if (bar === 'blocks')
    return (completed, cells, look) => smoothBar(completed, cells, look.palette, look.unicode)
  const glyphs = [cellOf('bar complete', bar.complete), cellOf('bar remaining', bar.remaining)] as const
  return (completed, cells, { palette }) => lineBar(completed, cells, palette, glyphs)
}

function cellOf(what: string, given: unknown): string {
  const glyph = typeof given === 'string' ? fit(stripStyles(given), 3) : undefined
  if (glyph?.width !== 1) throw invalid(what, given, 'a text of 1 cell')
  return glyph.text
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
