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
  const counted = typeof status.done === 'number' || typeof status.total === 'number'
  // A total often comes straight from a content-length header.
  const total = usableTotal(counted && typeof status.total === 'string' ? Number(status.total) : status.total)
  const done = counted ? (usableTotal(status.done) ?? 0) : undefined
  const given = status.completed ?? (total === undefined ? undefined : (done ?? 0) / total)
  return {
    done,
    total,
    unit: safeUnit(status.unit),
    completed: given === undefined ? undefined : clampFraction(given),
  }
}
