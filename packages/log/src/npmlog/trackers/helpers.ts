// The logger's `map`, `steps` and `track`. Its groups have no signals, attempts or clean-up.
import { whenAborted } from '@gaugekit/gauge/internal/basics'
import { checkValues } from '../../options/rules'
import type { Values } from '../../tasks/contract/source'
import type { BasicStep } from '../../tasks/contract/step-types'
import type { BasicMapOptions, JobOptions, TrackOptions } from '../../tasks/contract/types'
import {
  BASIC_MAP_RULES,
  checkMapArguments,
  defaultNameOf,
  type MapCallback,
  MapRun,
} from '../../tasks/plans/map-run'
import { stepsIn } from '../../tasks/plans/step-entries'
import type { Counted } from '../../tasks/tracking/loop-counter'
import { track as trackSource } from '../../tasks/tracking/track'
import type { Group } from '../../work/group'
import type { Item } from '../../work/item'
import type { Work } from '../../work/work'
import { endByError, runWork } from './settle'

/** A group, and the way to make work of its kind. A callback gets the `owner` of its work. */
export interface Place {
  parent: Group
  group(name: string | undefined): Group
  item(name: string | undefined, total: number): Item
}

function start(parent: Group, work: Work, weight: unknown): void {
  work.beginOnJoining()
  parent.add(work, weight)
}

export async function map(
  place: Place,
  values: unknown,
  callback: MapCallback,
  options: BasicMapOptions = {},
): Promise<unknown[]> {
  checkMapArguments(values, callback)
  checkValues(options, BASIC_MAP_RULES)
  const { signal } = options
  const run = new MapRun(values, options)
  const group = place.group(options.name)
  group.plan = run.plan
  start(place.parent, group, options.weight)

  function startMember(value: unknown, index: number): Promise<unknown> {
    const member = place.group(defaultNameOf(value, index))
    start(group, member, run.weightOf(value, index))
    return runWork(
      member,
      () => callback(value, member.owner),
      (error) => {
        run.noteFailure(error)
        return Boolean(signal?.aborted)
      },
    )
  }
  function runAll(): Promise<unknown[]> {
    signal?.throwIfAborted()
    const stopListening = signal ? whenAborted(signal, () => run.halt(signal.reason)) : undefined
    return run.run(values as Values, startMember).finally(stopListening)
  }
  return runWork(group, runAll, (error) => Boolean(signal?.aborted) && error === signal?.reason)
}

export async function steps(place: Place, entries: unknown, options: JobOptions = {}): Promise<unknown[]> {
  const given = stepsIn<BasicStep<unknown>>(entries)
  const list = place.group(options.name)
  // All the steps join before the first runs, so that their weights count from the start.
  const planned = given.map((step) => ({ step, work: place.group(step.name) }))
  for (const { step, work } of planned) list.add(work, step.weight)
  start(place.parent, list, options.weight)
  return runWork(list, async () => {
    const results: unknown[] = []
    for (const { step, work } of planned) {
      work.begin()
      results.push(await runWork(work, () => step.run(results.at(-1), work.owner)))
    }
    return results
  })
}

export function track(place: Place, source: unknown, options: TrackOptions = {}): unknown {
  function join(total: number, isRunning: boolean): Counted {
    const item = place.item(options.name, total)
    item.unit = options.unit
    if (isRunning) item.beginOnJoining()
    place.parent.add(item, options.weight)
    return {
      begin: () => item.begin(),
      advance: (amount) => item.advance(amount),
      end: (outcome) => item.end(outcome),
      endByError: (error) => endByError(item, error),
      run: (body) => runWork(item, body),
    }
  }
  return trackSource(join, source, options)
}
