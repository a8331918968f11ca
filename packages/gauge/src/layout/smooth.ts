import { lazy } from '../basics/lazy'
import { clampFraction } from '../numbers/amount'
import type { ColorName } from './named-colors'

export type Paint = (text: string) => string

export interface Palette {
  accent: Paint
  quiet: Paint
  alarm: Paint
  caution: Paint
  success: Paint
}

const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉']

const unpainted: Paint = (text) => text

export const NO_COLORS: Palette = {
  accent: unpainted,
  quiet: unpainted,
  alarm: unpainted,
  caution: unpainted,
  success: unpainted,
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

/** The smooth themes' parts, for rows that are laid out without a template. */
export interface Look {
  unicode: boolean
  palette: Palette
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
  return {
    unicode,
    palette,
    frames,
    spinner: (now) => palette.accent(frames[Math.floor(now / SPINNER_STEP_MS) % frames.length] as string),
    bar: (completed, cells) => smoothBar(completed, cells, palette, unicode),
  }
}
