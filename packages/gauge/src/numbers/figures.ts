import { fit } from '../text/fit'
import { closeStyles } from '../text/styles'

/** Where some work stands. What is not known is absent, and shows as nothing. */
export interface Reading {
  done?: number | undefined
  total?: number | undefined
  unit?: string | undefined
  /** From 0 to 1. */
  completed?: number | undefined
  /** Units a second. */
  rate?: number | undefined
  /** In seconds, as is `elapsed`. */
  eta?: number | undefined
  elapsed?: number | undefined
  /** The seconds for which the work has stalled. It then has no rate and no ETA. */
  stalled?: number | undefined
}

const BYTE_UNITS = [' B', ' kB', ' MB', ' GB', ' TB', ' PB', ' EB']
const COUNT_UNITS = ['', 'k', 'M', 'G', 'T', 'P', 'E']
const MINUTE = 60
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR
const UNIT_CELLS = 16

export function safeUnit(unit: unknown): string | undefined {
  return typeof unit === 'string' ? closeStyles(fit(unit, UNIT_CELLS).text) : undefined
}

function percent({ completed }: Reading): string {
  if (completed === undefined) return ''
  // The percentage is rounded down, so that 100% means finished. The nudge keeps 0.29 * 100 from reading 28.
  return completed >= 1 ? '100%' : `${Math.min(99, Math.floor(completed * 100 + 1e-9))}%`
}

function count({ done, total, unit }: Reading): string {
  if (done === undefined) return ''
  const text = total === undefined ? amount(done, unit) : `${amount(done, unit)}/${amount(total, unit)}`
  return text + suffix(unit)
}

function rate({ rate: perSecond, unit }: Reading): string {
  if (perSecond === undefined || !Number.isFinite(perSecond)) return ''
  if (unit === 'bytes') return `${scale(perSecond, BYTE_UNITS)}/s`
  const slow = perSecond < 0.5 && perSecond * HOUR >= 0.1
  const [period, name] = !slow ? [1, 's'] : perSecond * MINUTE >= 0.5 ? [MINUTE, 'min'] : [HOUR, 'h']
  return `${scale(perSecond * period, COUNT_UNITS)}${suffix(unit)}/${name}`
}

/** The template items that show a number. */
export const FIGURES = {
  percent,
  count,
  rate,
  // The ETA is rounded up, so that it never reads 0 with work left.
  eta: ({ eta }: Reading): string => (eta ? duration(Math.ceil(eta - 1e-9) || 1) : ''),
  elapsed: ({ elapsed }: Reading): string => (elapsed === undefined ? '' : duration(Math.floor(elapsed))),
}

export type FigureName = keyof typeof FIGURES

/** The most cells that `count` and `rate` can take while this work runs. */
export function figureWidths({ done = 0, total, unit }: Reading): { count: number; rate: number } {
  const extra = fit(suffix(unit), Infinity).width
  const widest = unit === 'bytes' ? 6 : amount(Math.max(done, total ?? 999_999), unit).length
  const ofTotal = total === undefined ? 0 : 1 + amount(total, unit).length
  return { count: widest + ofTotal + extra, rate: 8 + extra }
}

/** The known figures, for a plain line. */
export function listFigures(reading: Reading): string[] {
  const { stalled } = reading
  const left = FIGURES.eta(reading)
  // A line is printed whenever its text changes, so the time of a stall is rounded to coarse steps.
  const stall = stalled && `stalled for ${duration(stalled < 30 ? 5 : stalled - (stalled % 30))}`
  return [percent(reading), count(reading), rate(reading), stall || (left && `${left} left`)].filter(Boolean)
}

function suffix(unit: string | undefined): string {
  return unit && unit !== 'bytes' ? ` ${unit}` : ''
}

function amount(value: number, unit: string | undefined): string {
  return unit === 'bytes' ? scale(value, BYTE_UNITS) : String(Math.floor(value))
}

/** At most three digits and a unit: `7.5 kB`, `750 kB`. */
function scale(value: number, units: string[]): string {
  let scaled = value
  let step = 0
  for (; scaled >= 999.5 && step < units.length - 1; step++) scaled /= 1000
  const whole = scaled >= 9.95 || (step === 0 && (units === BYTE_UNITS || scaled < 0.05))
  return scaled.toFixed(whole ? 0 : 1) + units[step]
}

function duration(seconds: number): string {
  const pair = (large: number, largeName: string, small: number, smallName: string): string => {
    const rest = String(Math.floor((seconds % large) / small)).padStart(2, '0')
    return `${Math.floor(seconds / large)}${largeName} ${rest}${smallName}`
  }
  if (seconds < MINUTE) return `${seconds}s`
  if (seconds < HOUR) return pair(MINUTE, 'm', 1, 's')
  if (seconds < DAY) return pair(HOUR, 'h', MINUTE, 'm')
  return seconds < 100 * DAY ? pair(DAY, 'd', HOUR, 'h') : ''
}

/** The mean progress of some rows. Rows whose progress is unknown are left out. */
export function meanCompleted(rows: { reading: Reading }[]): number | undefined {
  const known = rows.flatMap(({ reading }) => reading.completed ?? [])
  return known.length > 0 ? known.reduce((sum, each) => sum + each) / known.length : undefined
}
