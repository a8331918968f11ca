import { fit } from '../text/fit'
import { closeStyles } from '../text/styles'

/** Bytes in thousands (kB, MB), or in 1024s (KiB, MiB). */
export type ByteStyle = 'decimal' | 'binary'

/** Where some work stands. What is not known is absent, and shows as nothing. */
export interface Reading {
  done?: number | undefined
  total?: number | undefined
  unit?: string | undefined
  /** How an amount of bytes is worded. */
  bytes?: ByteStyle | undefined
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
const BINARY_UNITS = [' B', ' KiB', ' MiB', ' GiB', ' TiB', ' PiB', ' EiB']
const COUNT_UNITS = ['', 'k', 'M', 'G', 'T', 'P', 'E']
const MINUTE = 60
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR
const UNIT_CELLS = 16
/** From this number up, a count is shortened on a row, and from this one it is grouped on a final line. */
const SHORTEN_FROM = 100_000
const GROUP_FROM = 10_000

export function safeUnit(unit: unknown): string | undefined {
  return typeof unit === 'string' ? closeStyles(fit(unit, UNIT_CELLS).text) : undefined
}

function percent({ completed }: Reading): string {
  if (completed === undefined) return ''
  // The percentage is rounded down, so that 100% means finished. The nudge keeps 0.29 * 100 from reading 28.
  return completed >= 1 ? '100%' : `${Math.min(99, Math.floor(completed * 100 + 1e-9))}%`
}

function count(reading: Reading): string {
  const isLarge = Math.max(reading.done ?? 0, reading.total ?? 0) >= SHORTEN_FROM
  return countOf(reading, isLarge ? shortened : String)
}

/** The count for a final line, which has room for every digit. */
export function exactCount(reading: Reading): string {
  return countOf(reading, grouped)
}

function countOf({ done, total, unit, bytes }: Reading, write: (amount: number) => string): string {
  if (done === undefined) return ''
  const decimals = decimalsOf(done, total)
  const amountOf = (value: number): string => {
    if (unit === 'bytes') return byteSize(value, bytes)
    // Rounding down keeps unfinished work from reading as finished. The nudge keeps 0.29 from reading 0.28.
    const cut = Math.floor(value * 10 ** decimals + 1e-9) / 10 ** decimals
    return decimals === 0 || (value === total && Number.isInteger(total)) ? write(cut) : cut.toFixed(decimals)
  }
  return `${amountOf(done)}${total === undefined ? '' : `/${amountOf(total)}`}${suffix(unit)}`
}

/** A total such as 0.9 or 12.5 says how fine its count is. Any other small count may have one decimal. */
function decimalsOf(done: number, total: number | undefined): number {
  const ofTotal = String(Number(total?.toPrecision(3))).match(/\.(\d+)$/)?.[1]?.length
  return ofTotal ?? Number((total ?? done) < 10 && !Number.isInteger(done))
}

/** With a total of 1, a count and a rate say no more than the bar does. */
export function isSingle({ total, unit }: Pick<Reading, 'total' | 'unit'>): boolean {
  return total === 1 && unit !== 'bytes'
}

function rate({ rate: perSecond, unit, bytes }: Reading): string {
  if (perSecond === undefined || !Number.isFinite(perSecond)) return ''
  if (unit === 'bytes') return `${byteSize(perSecond, bytes)}/s`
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
export function figureWidths(reading: Reading): { count: number; rate: number } {
  const { done = 0, total, unit, bytes } = reading
  const widthOf = (text: string): number => fit(text, Infinity).width
  const widthAt = (amount: number): number => widthOf(count({ done: amount, total, unit, bytes }))
  if (unit === 'bytes') {
    const widest = widthOf(byteSize(900_000, bytes))
    return { count: widthAt(0) - '0 B'.length + widest, rate: widest + '/s'.length }
  }
  const highest = total === undefined || total >= SHORTEN_FROM ? SHORTEN_FROM - 1 : total
  return { count: Math.max(widthAt(done), widthAt(highest)), rate: '9.9/min'.length + widthOf(suffix(unit)) }
}

/** The time left or the stall, for a plain line. */
export function outlookOf(reading: Reading): string {
  const { stalled } = reading
  const left = FIGURES.eta(reading)
  // A line is printed whenever its text changes, so the time of a stall is rounded to coarse steps.
  if (stalled) return `stalled for ${duration(stalled < 30 ? 5 : stalled - (stalled % 30))}`
  return left && `${left} left`
}

function suffix(unit: string | undefined): string {
  return unit && unit !== 'bytes' ? ` ${unit}` : ''
}

function byteSize(value: number, style: ByteStyle | undefined): string {
  return style === 'binary' ? scale(value, BINARY_UNITS, 1024) : scale(value, BYTE_UNITS)
}

/** At most three digits and a unit: `7.5 kB`, `750 kB`. */
function scale(value: number, units: string[], base = 1000): string {
  let scaled = value
  let step = 0
  for (; scaled >= 999.5 && step < units.length - 1; step++) scaled /= base
  const whole = scaled >= 9.95 || (step === 0 && (units !== COUNT_UNITS || scaled < 0.05))
  return scaled.toFixed(whole ? 0 : 1) + units[step]
}

/** `18.5M`, `250M`. It is rounded down, so that unfinished work does not read as its total. */
function shortened(value: number): string {
  const step = Math.min(Math.floor(Math.log10(Math.max(value, 1)) / 3), COUNT_UNITS.length - 1)
  const tenths = Math.floor((value * 10) / 1000 ** step)
  return (
    (step === 0 || tenths >= 1000 ? Math.floor(tenths / 10) : (tenths / 10).toFixed(1)) +
    `${COUNT_UNITS[step]}`
  )
}

/** `toLocaleString` would do, but takes 15 ms to load its tables. */
export function grouped(value: number): string {
  return value < GROUP_FROM ? String(value) : String(value).replace(/\B(?=(\d{3})+$)/g, ',')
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
