import { lazy } from '../basics/lazy'
import { clampFraction } from '../numbers/figures'

export type Paint = (text: string) => string

export interface Palette {
  accent: Paint
  quiet: Paint
  alarm: Paint
}

const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉']

const unpainted: Paint = (text) => text

export const NO_COLORS: Palette = { accent: unpainted, quiet: unpainted, alarm: unpainted }

/** Basic colours and dimming only: a terminal's own scheme keeps those readable on its background. */
export const colors = lazy((): Palette => {
  const { Chalk } = require('../vendor/chalk') as typeof import('../vendor/chalk')
  const chalk = new Chalk({ level: 1 })
  return { accent: chalk.cyan, quiet: chalk.dim, alarm: chalk.red }
})

export const SPINNERS = { unicode: '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏', ascii: '-\\|/' }

/** The bar is rounded down, so that a full bar means finished. */
export function smoothBar(completed: unknown, width: number, palette: Palette, unicode: boolean): string {
  const eighths = Math.floor(clampFraction(completed) * width * 8)
  const whole = eighths >> 3
  const filled = unicode ? '█'.repeat(whole) + EIGHTHS[eighths & 7] : '#'.repeat(whole)
  return palette.accent(filled) + palette.quiet((unicode ? '·' : '.').repeat(width - filled.length))
}
