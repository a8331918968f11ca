import { checkFunction, invalid } from '@gaugekit/gauge/internal/basics'
import { toAmount } from '@gaugekit/gauge/internal/figures'
import { toText } from '@gaugekit/gauge/internal/text'
import { SWITCH } from '../../options/rules'
import type { Attempts, Face } from '../contract/face'
import { isAsyncIterable, isCollection, isIterable, lengthOf, type Values } from '../contract/source'
import type { MapOptions } from '../contract/types'
import { Failures } from './failures'
import { Needs } from './needs'

const DEFAULT_CONCURRENCY = 8
/** A weight of 0 would mean the default, which is 1. */
const NEXT_TO_NOTHING = 1e-12

type NameOf = (value: unknown, index: number) => string

/** A map's arguments, checked, and all that can be known of it before it starts. */
export interface MapPlan {
  source: Values
  concurrency: number
  /** 0 where it is not known. */
  total: number
  weights: number[] | undefined
  weightOf(value: unknown, index: number): number | undefined
  nameOf: NameOf
  keep: boolean | undefined
  /** With `needs` or `keep`, the members of a collection wait in the tree. */
  ahead: { values: unknown[]; names: string[]; needs: Needs | undefined } | undefined
  attempts: Attempts | undefined
  failures: Failures
}

export function planMap(face: Face, source: unknown, options: MapOptions): MapPlan {
  if (!isAsyncIterable(source) && !isIterable(source)) throw invalid('values', source, 'an iterable')
  const { concurrency = DEFAULT_CONCURRENCY, sizeOf } = options
  const { needs, keep, nameOf: givenNameOf }: MapOptions = face.isReporter ? options : {}
  if (!(Number.isInteger(concurrency) && concurrency >= 1) && concurrency !== Infinity) {
    throw invalid('concurrency', concurrency, 'a whole number from 1 up, or Infinity')
  }
  for (const [name, option] of Object.entries({ sizeOf, needs, nameOf: givenNameOf })) {
    if (option !== undefined) checkFunction(name, option)
  }
  if (keep !== undefined) SWITCH('keep', keep)
  if (needs && !isCollection(source)) throw invalid('values', source, 'an array or a Set, for needs')

  const weigh = sizeOf && ((value: unknown): number => Math.max(toAmount(sizeOf(value)), NEXT_TO_NOTHING))
  const weights =
    weigh && isCollection(source) && lengthOf(source) > 0 ? Array.from(source, weigh) : undefined
  const nameOf: NameOf = givenNameOf
    ? (value, index) => toText(givenNameOf(value)) || `#${index + 1}`
    : defaultNameOf
  let ahead: MapPlan['ahead']
  if ((needs || keep) && isCollection(source)) {
    const values = [...source]
    const names = values.map(nameOf)
    ahead = { values, names, needs: needs && new Needs(values, names, needs) }
  }
  return {
    source,
    concurrency,
    total: toAmount(options.total ?? lengthOf(source)),
    weights,
    weightOf: (value, index) => weights?.[index] ?? weigh?.(value),
    nameOf,
    keep,
    ahead,
    attempts: face.attemptsFor?.(options),
    failures: new Failures(options.stopOnError),
  }
}

function defaultNameOf(value: unknown, index: number): string {
  const name = typeof value === 'object' ? (value as { name?: unknown } | null)?.name : value
  return typeof name === 'string' || typeof name === 'number' ? String(name) : `#${index + 1}`
}
