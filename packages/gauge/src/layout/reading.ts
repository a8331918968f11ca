import { clampFraction, isCount, roundToTotal, toAmount } from '../numbers/amount'
import { type Reading, safeUnit } from '../numbers/figures'
import type { GivenStatus } from './types'

/** The key under which a Gauge passes its reading to the Plumbing, which has no clock of its own. */
export const READING = Symbol('reading')

export function hasCount({ done, total }: GivenStatus): boolean {
  return isCount(done) || isCount(total)
}

export function usableTotal(total: unknown): number | undefined {
  const amount = isCount(total) ? toAmount(total) : 0
  return amount > 0 ? amount : undefined
}

/** A total often comes straight from a content-length header. */
export function totalOf(status: GivenStatus): number | undefined {
  return usableTotal(
    hasCount(status) && typeof status.total === 'string' ? Number(status.total) : status.total,
  )
}

export function readStatus(status: GivenStatus): Reading {
  const total = totalOf(status)
  const done = hasCount(status) ? roundToTotal(usableTotal(status.done) ?? 0, total ?? 0) : undefined
  const given = status.completed ?? (total === undefined ? undefined : (done ?? 0) / total)
  return {
    done,
    total,
    unit: safeUnit(status.unit),
    completed: given === undefined ? undefined : clampFraction(given),
  }
}
