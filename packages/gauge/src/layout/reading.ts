import { clampFraction, type Reading, usableTotal } from '../numbers/figures'
import { fit } from '../text/fit'
import type { Status } from './types'

const UNIT_CELLS = 16

/** Where a Gauge, which has a clock, puts its reading for the Plumbing, which has none. */
export const READING = Symbol('reading')

export function safeUnit(unit: unknown): string | undefined {
  return typeof unit === 'string' ? fit(unit, UNIT_CELLS).text : undefined
}

export function readStatus(status: Status): Reading {
  const total = usableTotal(status.total)
  const counted = typeof status.done === 'number' || typeof status.total === 'number'
  const done = counted ? (usableTotal(status.done) ?? 0) : undefined
  const given = status.completed ?? (total === undefined ? undefined : (done ?? 0) / total)
  return {
    done,
    total,
    unit: safeUnit(status.unit),
    completed: given === undefined ? undefined : clampFraction(given),
  }
}
