import { invalid, whenAborted } from '@gaugekit/gauge/internal/basics'
import { toAmount } from '@gaugekit/gauge/internal/figures'
import type { Group } from '../../work/group'
import { abortAfter, abortOf } from '../contract/aborts'
import type { Attempts, Face, TaskGroup } from '../contract/face'
import { endByError } from '../contract/settle'
import { isAsyncIterable, isIterable, lengthOf, type Source } from '../contract/source'
import type { MapOptions } from '../contract/types'
import { type Member, Members } from './members'
import { Pool } from './pool'

const DEFAULT_CONCURRENCY = 8
/** A weight of 0 would mean the default, which is 1. */
const NEXT_TO_NOTHING = 1e-12

type Callback = (value: unknown, task: unknown) => unknown

export async function map(
  face: Face,
  parent: Group,
  values: unknown,
  callback: Callback,
  options: MapOptions = {},
): Promise<unknown[]> {
  if (!isAsyncIterable(values) && !isIterable(values)) throw invalid('values', values, 'an iterable')
  if (typeof callback !== 'function') throw invalid('callback', callback, 'a function')
  checkOptions(options)
  const attempts = face.attemptsFor?.(options)
  const { sizeOf, signal } = options
  const weigh = sizeOf && ((value: unknown): number => Math.max(toAmount(sizeOf(value)), NEXT_TO_NOTHING))
  // Only a collection can be read twice.
  const weights = weigh && isIterable(values) && lengthOf(values) > 0 ? Array.from(values, weigh) : undefined
  const total = toAmount(options.total ?? lengthOf(values))

  const group = face.group(options.name, 'map')
  group.beginOnJoining()
  group.plan = {
    units: total > 0 ? total : Number.POSITIVE_INFINITY,
    weight: weights?.reduce((sum, weight) => sum + weight, 0),
  }
  parent.add(group, options.weight)
  try {
    signal?.throwIfAborted()
    if (group.abortedBy) throw group.abortedBy.reason
    const weightOf = (value: unknown, index: number): number | undefined => weights?.[index] ?? weigh?.(value)
    const results = await runMembers(face, group, values, callback, weightOf, options, attempts)
    // The source has now shown how many values it had.
    group.plan.units = results.length
    group.end('done')
    return results
  } catch (error) {
    endByError(group, error, signal?.aborted && error === signal.reason)
    throw error
  }
}

function checkOptions({ concurrency = DEFAULT_CONCURRENCY, sizeOf, stopOnError = true }: MapOptions): void {
  if (!(Number.isInteger(concurrency) && concurrency >= 1) && concurrency !== Number.POSITIVE_INFINITY) {
    throw invalid('concurrency', concurrency, 'a whole number from 1 up, or Infinity')
  }
  if (sizeOf !== undefined && typeof sizeOf !== 'function') throw invalid('sizeOf', sizeOf, 'a function')
  if (typeof stopOnError !== 'boolean') throw invalid('stopOnError', stopOnError, 'true or false')
}

async function runMembers(
  face: Face,
  group: TaskGroup,
  values: Source,
  callback: Callback,
  weightOf: (value: unknown, index: number) => number | undefined,
  { concurrency = DEFAULT_CONCURRENCY, stopOnError = true, signal }: MapOptions,
  attempts: Attempts | undefined,
): Promise<unknown[]> {
  const results: unknown[] = []
  const failures: { index: number; error: unknown }[] = []

  const members = new Members(face, group)
  const pool: Pool = new Pool(values, concurrency, (value) => {
    const index = results.length
    const member = members.start(value, index, weightOf(value, index))
    results.push(undefined)
    let running: unknown
    try {
      running = attempts
        ? attempts(member.join(), (task) => callback(value, task))
        : callback(value, member.task)
    } catch (error) {
      // The pool is told now, because by the time a rejection reached it, it would have started more.
      stopOn(error)
      running = Promise.reject(error)
    }
    Promise.resolve(running).then(
      (result) => {
        results[index] = result
        leave(member, undefined)
      },
      (error) => {
        failures.push({ index, error })
        stopOn(error)
        leave(member, { error })
      },
    )
  })
  const stopOn = (error: unknown): void => {
    if (!stopOnError) return
    pool.halt(error)
    if (!group.abortedBy) group.abort?.(abortAfter(error))
  }
  const leave = (member: Member, failure: { error: unknown } | undefined): void => {
    try {
      if (failure) member.fail(failure.error, signal?.aborted)
      else member.succeed()
    } catch (error) {
      // A listener of the program's has thrown.
      pool.halt(error)
    }
    pool.leave()
  }

  const onAbort = (): void => {
    pool.halt(signal?.reason)
    group.abort?.(abortOf(signal as AbortSignal))
  }
  group.useScheduler?.({
    aborted(reason) {
      pool.halt(reason)
      members.joinAll()
    },
    beforeFrame: members.joinAll,
  })
  const stopListening = signal && whenAborted(signal, onAbort)
  await pool.run().finally(stopListening)
  if (failures.length === 0) return results
  const errors = failures.sort((a, b) => a.index - b.index).map(({ error }) => error)
  throw new AggregateError(errors, `${errors.length} of ${results.length} failed`)
}
