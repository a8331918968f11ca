import { clampFraction } from '../numbers/figures'
import { fit, spaces } from '../text/fit'
import type { BarTheme, Renderer, Status, Theme } from './types'

const activityIndicator: Renderer = ({ spun }: Status, frames: unknown) => {
  if (typeof spun !== 'number' || !Number.isFinite(spun)) return undefined
  const steps = typeof frames === 'string' ? splitFrames(frames) : frames
  if (typeof steps !== 'string' && !Array.isArray(steps)) return undefined
  return steps[Math.abs(Math.floor(spun)) % steps.length] as string | undefined
}

function splitFrames(frames: string): string | string[] {
  return /[\ud800-\udbff]/.test(frames) ? [...frames] : frames
}

const progressbar: Renderer = (values: Status, barTheme: BarTheme, width: number) => {
  if (values.completed === undefined || values.completed === null) return undefined
  const theme = (values.progressBarTheme as BarTheme | undefined) ?? barTheme
  const filled = Math.round(width * clampFraction(values.completed))
  return (
    segment(theme.complete ?? '#', filled, theme.preComplete, theme.postComplete) +
    segment(theme.remaining ?? '.', width - filled, theme.preRemaining, theme.postRemaining)
  )
}

function segment(glyph: string, cells: number, pre = '', post = ''): string {
  if (cells <= 0) return ''
  const room = Math.max(0, cells - fit(pre, cells).width - fit(post, cells).width)
  const { width } = fit(glyph, Number.POSITIVE_INFINITY)
  if (width === 1) return pre + glyph.repeat(room) + post
  const run = fit(glyph.repeat(width && Math.ceil(room / width)), room)
  return pre + run.text + spaces(room - run.width) + post
}

export const baseTheme: Theme & { activityIndicator: Renderer; progressbar: Renderer } = {
  activityIndicator,
  progressbar,
}
