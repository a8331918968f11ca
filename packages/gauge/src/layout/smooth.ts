import { lazy } from '../basics/lazy'
import { clampFraction } from '../numbers/amount'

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

/** Basic colours and dimming only: a terminal's own scheme keeps those readable on its background. */
export const colors = lazy((): Palette => {
  const { Chalk } = require('../vendor/chalk') as typeof import('../vendor/chalk')
  const chalk = new Chalk({ level: 1 })
  return {
    accent: chalk.cyan,
    quiet: chalk.dim,
    alarm: chalk.red,
    caution: chalk.yellow,
    success: chalk.green,
  }
})

/** A spinner that turns by itself shows each frame for this many milliseconds. */
export const SPINNER_STEP = 80
export const SPINNERS = { unicode: '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏', ascii: '-\\|/' }

/** The bar is rounded down, so that a full bar means finished. */
export function smoothBar(completed: unknown, width: number, palette: Palette, unicode: boolean): string {
  const eighths = Math.floor(clampFraction(completed) * width * 8)
  const whole = eighths >> 3
  const filled = unicode ? '█'.repeat(whole) + EIGHTHS[eighths & 7] : '#'.repeat(whole)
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
  const palette = color ? (own.palette ?? colors()) : NO_COLORS
  const frames = own.frames ?? [...(unicode ? SPINNERS.unicode : SPINNERS.ascii)]
  return {
    unicode,
    palette,
    frames,
    spinner: (now) => palette.accent(frames[Math.floor(now / SPINNER_STEP) % frames.length] as string),
    bar: (completed, cells) => smoothBar(completed, cells, palette, unicode),
  }
}
