import { checkFunction, whenAborted } from '@gaugekit/gauge/internal/basics'
import type { Group } from '../../work/group'
import { abortAfter, abortOf } from '../contract/aborts'
import type { Face, TaskGroup } from '../contract/face'
import { endByError } from '../contract/settle'
import type { MapOptions } from '../contract/types'
import { type MapPlan, planMap } from './map-plan'

import { Pool } from './pool'

type Callback = (value: unknown, task: unknown) => unknown

export async function map(
  face: Face,
  parent: Group,
  values: unknown,
  callback: Callback,
  options: MapOptions = {},
): Promise<unknown[]> {
  const plan = planMap(face, values, options)
  checkFunction('callback', callback)
  const { signal } = options

  const group = face.group(options.name, { role: 'map', keep: plan.keep })
  group.beginOnJoining()
  group.plan = {
    units: plan.total > 0 ? plan.total : Infinity,
    weight: plan.weights?.reduce((sum, weight) => sum + weight, 0),
  }
  parent.add(group, options.weight)
  try {
    if (signal?.aborted) group.abort?.(abortOf(signal))
    signal?.throwIfAborted()
    if (group.abortedBy) throw group.abortedBy.reason
    const results = await new MapRun(face, group, plan, callback, signal).run()
    // The source has now shown how many values it had.
    group.plan.units = results.length
    group.end('done')
    return results
  } catch (error) {
    endByError(group, error, signal?.aborted && error === signal.reason)
    throw error
  }
}

/** Runs a map's members, and gathers their results. */
class MapRun {
  readonly #group: TaskGroup
  readonly #plan: MapPlan
  readonly #callback: Callback
  readonly #signal: AbortSignal | undefined
  readonly #face: Face
  /** With `needs` or `keep`, every member has its place before any runs, so that it can be seen to wait. */
  readonly #waiting: TaskGroup[] | undefined
  readonly #pool: Pool
  readonly #results: unknown[]

  #started = 0

  constructor(
    face: Face,
    group: TaskGroup,
    plan: MapPlan,
    callback: Callback,
    signal: AbortSignal | undefined,
  ) {
    const { ahead, concurrency } = plan
    this.#group = group
    this.#plan = plan
    this.#callback = callback
    this.#signal = signal
    this.#face = face
    // An array that grows is copied again and again.
    this.#results = Array(ahead?.values.length ?? (Array.isArray(plan.source) ? plan.source.length : 0)).fill(
      undefined,
    )
    if (ahead) {
      const start = (index: unknown): void => this.#start(ahead.values[index as number], index as number)
      this.#waiting = ahead.names.map((name, index) => face.group(name, { role: 'member', index }))
      for (const [index, work] of this.#waiting.entries()) group.add(work, plan.weights?.[index])
      this.#pool = new Pool(ahead.needs ?? ahead.values.keys(), concurrency, start, ahead.needs?.isReady)
    } else {
      this.#pool = new Pool(plan.source, concurrency, (value) => this.#start(value, this.#started++))
    }
  }

  async run(): Promise<unknown[]> {
    const signal = this.#signal

    this.#group.useScheduler?.({
      aborted: (reason) => this.#pool.halt(reason),
      awaitedBy: this.#plan.ahead?.needs?.awaitedBy,
    })
    const stopListening =
      signal &&
      whenAborted(signal, () => {
        this.#pool.halt(signal.reason)
        this.#group.abort?.(abortOf(signal))
      })
    await this.#pool.run().finally(stopListening)
    if (!this.#plan.ahead) this.#results.length = this.#started
    this.#plan.failures.throwIfAny(this.#results.length)
    return this.#results
  }

  #start(value: unknown, index: number): void {
    const { attempts } = this.#plan
    const callback = this.#callback
    const work = this.#begin(value, index)
    let running: unknown
    try {
      running = attempts ? attempts(work, (task) => callback(value, task)) : callback(value, work.owner)
    } catch (error) {
      // The pool is told now, because by the time a rejection reached it, it would have started more.
      this.#stopOn(error)
      running = Promise.reject(error)
    }
    Promise.resolve(running).then(
      (result) => {
        this.#results[index] = result
        this.#leave(work, index, undefined)
      },
      (error) => {
        this.#plan.failures.add(index, error)
        this.#stopOn(error)
        this.#leave(work, index, { error })
      },
    )
  }

  #begin(value: unknown, index: number): TaskGroup {
    const waiting = this.#waiting?.[index]
    waiting?.begin()
    if (waiting) return waiting
    const weight = this.#plan.weightOf(value, index)
    const work = this.#face.group(this.#plan.nameOf(value, index), { role: 'member', index })
    work.beginOnJoining()
    this.#group.add(work, weight)
    return work
  }

  #stopOn(error: unknown): void {
    if (!this.#plan.failures.stopsOnError) return
    this.#pool.halt(error)
    if (!this.#group.abortedBy) this.#group.abort?.(abortAfter(error))
  }

  #leave(work: TaskGroup, index: number, failure: { error: unknown } | undefined): void {
    try {
      if (failure) endByError(work, failure.error, this.#signal?.aborted)
      else work.end('done', undefined, true)
      if (this.#plan.ahead?.needs) this.#tellDependents(work, index, failure !== undefined)
    } catch (error) {
      // A listener of the program's has thrown.
      this.#pool.halt(error)
    }
    this.#pool.leave()
  }

  /** A member that skips itself, as when it is up to date, holds nothing back. */
  #tellDependents({ outcome }: TaskGroup, index: number, hasThrown: boolean): void {
    const { needs, names } = this.#plan.ahead as NonNullable<MapPlan['ahead']>
    if (!hasThrown && (outcome === 'done' || outcome === 'skipped')) {
      needs?.succeeded(index)
    } else if (outcome !== 'stopped' || !this.#group.abortedBy) {
      const reason = `needs ${names[index]}, which ${outcome === 'stopped' ? 'stopped' : 'failed'}`
      for (const dependent of needs?.giveUpAfter(index) ?? [])
        this.#waiting?.[dependent]?.end('skipped', reason)
    }
  }
}
