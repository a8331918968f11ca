import { remember } from '../basics/remember'
import { clampFraction } from '../numbers/amount'
import { pad } from '../text/align'
import { fit, type Span } from '../text/fit'
import { toText } from '../text/to-text'
import type { BarTheme, Renderer, Status, Theme } from './types'

const CACHE_SIZE = 64

const parts = new Map<string, Span>()

const activityIndicator: Renderer = ({ spun }: Status, frames: unknown) => {
  if (typeof spun !== 'number' || !Number.isFinite(spun)) return undefined
  const steps = typeof frames === 'string' ? splitFrames(frames) : frames
  if (typeof steps !== 'string' && !Array.isArray(steps)) return undefined
  return steps[Math.abs(Math.floor(spun)) % steps.length] as string | undefined
}

function splitFrames(frames: string): string | string[] {
  return /[\ud800-\udbff]/.test(frames) ? [...frames] : frames
}

export const progressbar: Renderer = (values: Status, barTheme: BarTheme, width: number) =>
  drawBar(values, barTheme, width)?.text

/** The bar, already safe and measured: scanning it again would be a third of a frame's cost. */
export function drawBar(values: Status, barTheme: BarTheme, width: number): Span | undefined {
  if (values.completed === undefined || values.completed === null) return undefined
  if (width <= 0) return { text: '', width: 0 }
  const theme = (values.progressBarTheme as BarTheme | undefined) ?? barTheme
  const filled = Math.round(width * clampFraction(values.completed))
  const text =
    segment(theme.complete ?? '#', filled, theme.preComplete, theme.postComplete) +
    segment(theme.remaining ?? '.', width - filled, theme.preRemaining, theme.postRemaining)
  return { text, width }
}

function segment(glyph: string, cells: number, before = '', after = ''): string {
  if (cells <= 0) return ''
  const pre = measurePart(before)
  const post = measurePart(after)
  const { text, width } = measurePart(glyph)
  const room = cells - pre.width - post.width
  if (room < 0) return pad(pre.text + post.text, cells)
  return (
    pre.text +
    (width === 1 ? text.repeat(room) : pad(text.repeat(width && Math.ceil(room / width)), room)) +
    post.text
  )
}

/** A theme's few strings come back every frame. */
function measurePart(part: string): Span {
  return parts.get(part) ?? remember(parts, CACHE_SIZE, part, fit(toText(part), Infinity))
}

/** The renderers that every theme starts from. */
export const baseTheme: Theme & {
  /** Draws the spinner. */
  activityIndicator: Renderer
  /** Draws the bar. */
  progressbar: Renderer
} = {
  activityIndicator,
  progressbar,
}
