import { lazy } from '../basics/lazy'
import { clampFraction } from '../numbers/amount'
import type { ByteStyle } from '../numbers/figures'
import type { ColorName } from './named-colors'

export type Paint = (text: string) => string

export interface Palette {
  accent: Paint
  quiet: Paint
  alarm: Paint
  caution: Paint
  success: Paint
  strong: Paint
  /** For the part of a bar that is left. Some terminals do not dim black on white, where it would outweigh the rest. */
  track: Paint
}

const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉']

const unpainted: Paint = (text) => text

export const NO_COLORS: Palette = {
  accent: unpainted,
  quiet: unpainted,
  alarm: unpainted,
  caution: unpainted,
  success: unpainted,
  strong: unpainted,
  track: unpainted,
}

/**
 * Basic colours and dimming only: a terminal's own scheme keeps those readable on its background. chalk loads for
 * text that has styles or lines of its own, around which the colour has to be set again.
 */
export const COLORS: Palette = {
  accent: paint('cyan', 36, 39),
  quiet: paint('dim', 2, 22),
  alarm: paint('red', 31, 39),
  caution: paint('yellow', 33, 39),
  success: paint('green', 32, 39),
  strong: paint('bold', 1, 22),
  track: paint('gray', 90, 39),
}

function paint(name: ColorName, on: number, off: number): Paint {
  const [open, close] = [`\x1b[${on}m`, `\x1b[${off}m`]
  const byChalk = lazy(() => (require('./named-colors') as typeof import('./named-colors')).paintNamed(name))
  return (text) =>
    text.includes('\x1b') || text.includes('\n') ? byChalk()(text) : text && open + text + close
}

/** A spinner that turns by itself shows each frame for this many milliseconds. */
export const SPINNER_STEP_MS = 80
export const SPINNERS = { unicode: '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏', ascii: '-\\|/' }

export const DONE_MARKS = { unicode: '✔', ascii: '+' }

/** A solid bar that is so many eighths of a cell long. */
export function blocksOf(eighths: number): string {
  return '█'.repeat(eighths >> 3) + EIGHTHS[eighths & 7]
}

/** The bar is rounded down, so that a full bar means finished. */
export function smoothBar(completed: unknown, width: number, palette: Palette, unicode: boolean): string {
  const eighths = Math.floor(clampFraction(completed) * width * 8)
  const filled = unicode ? blocksOf(eighths) : '#'.repeat(eighths >> 3)
  return palette.accent(filled) + palette.quiet((unicode ? '·' : '.').repeat(width - filled.length))
}

/** The characters of a bar: the part that is done, the part that is left, and half a cell that is done. */
export type BarGlyphs = readonly [complete: string, remaining: string, half?: string]

/** The two parts differ in weight, so the bar also reads with no colour. It is rounded down. */
export function lineBar(completed: number, cells: number, palette: Palette, glyphs: BarGlyphs): string {
  const [complete, remaining, half = ''] = glyphs
  const halves = Math.floor(clampFraction(completed) * cells * 2)
  const tip = halves % 2 === 1 ? half : ''
  const rest = cells - (halves >> 1) - tip.length
  return palette.accent(complete.repeat(halves >> 1) + tip) + palette.track(remaining.repeat(rest))
}

/** The glyphs and colours of the rows that the planner lays out. */
export interface Look {
  unicode: boolean
  palette: Palette
  /** Stands for text that was cut out. */
  ellipsis: string
  bytes?: ByteStyle | undefined
  /** The spinner's glyphs, one for each frame. */
  frames: readonly string[]
  /** What a reporter's theme has changed. Every mark, and every frame of the spinner, takes `markCells`. */
  theme?: { marks: Partial<Record<string, string>>; markCells: number; durations: boolean }
  spinner(now: number): string
  bar(completed: number, cells: number): string
}

export function createLook(
  color: boolean,
  unicode: boolean,
  own: Partial<Pick<Look, 'palette' | 'frames'>> = {},
): Look {
  const palette = color ? (own.palette ?? COLORS) : NO_COLORS
  const frames = own.frames ?? [...(unicode ? SPINNERS.unicode : SPINNERS.ascii)]
  const barGlyphs: BarGlyphs = unicode ? ['━', '─', '╸'] : ['=', '-']
  return {
    unicode,
    palette,
    ellipsis: unicode ? '…' : '..',
    frames,
    spinner: (now) => palette.accent(frames[Math.floor(now / SPINNER_STEP_MS) % frames.length] as string),
    bar: (completed, cells) => lineBar(completed, cells, palette, barGlyphs),
  }
}
