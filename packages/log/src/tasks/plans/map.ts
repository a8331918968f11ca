import { checkFunction, whenAborted } from '@gaugekit/gauge/internal/basics'
import type { Group } from '../../work/group'
import { abortAfter, abortOf } from '../contract/aborts'
import type { Face, TaskGroup } from '../contract/face'
import { endByError } from '../contract/settle'
import type { MapOptions } from '../contract/types'
import { type MapPlan, planMap } from './map-plan'
import { type Member, Members } from './members'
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

/** A running member, and what hears of its end. The next member takes it over, which saves two closures each. */
interface Seat {
  member: Member | undefined
  succeeded(result: unknown): void
  failed(error: unknown): void
}

/** Runs a map's members, and gathers their results. */
class MapRun {
  readonly #group: TaskGroup
  readonly #plan: MapPlan
  readonly #callback: Callback
  readonly #signal: AbortSignal | undefined
  readonly #members: Members
  readonly #pool: Pool
  readonly #results: unknown[]
  readonly #freeSeats: Seat[] = []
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
    this.#members = new Members(face, group, plan.nameOf)
    // An array that grows is copied again and again.
    this.#results = Array(ahead?.values.length ?? (Array.isArray(plan.source) ? plan.source.length : 0)).fill(
      undefined,
    )
    if (ahead) {
      const start = (index: unknown): void => this.#start(ahead.values[index as number], index as number)
      this.#members.planAhead(ahead.names, plan.weights)
      this.#pool = new Pool(ahead.needs ?? ahead.values.keys(), concurrency, start, ahead.needs?.isReady)
    } else {
      this.#pool = new Pool(plan.source, concurrency, (value) => this.#start(value, this.#started++))
    }
  }

  async run(): Promise<unknown[]> {
    const signal = this.#signal
    const { joinAll } = this.#members
    this.#group.useScheduler?.({
      aborted: (reason) => {
        this.#pool.halt(reason)
        joinAll()
      },
      beforeFrame: joinAll,
      awaitedBy: this.#plan.ahead?.needs?.awaitedBy,
    })
    const stopListening =
      signal &&
      whenAborted(signal, () => {
        this.#pool.halt(signal.reason)
        this.#group.abort?.(abortOf(signal))
      })
    await this.#pool.run().finally(() => {
      this.#members.passOnUnseen()
      stopListening?.()
    })
    if (!this.#plan.ahead) this.#results.length = this.#started
    this.#plan.failures.throwIfAny(this.#results.length)
    return this.#results
  }

  #start(value: unknown, index: number): void {
    const { attempts, joinsAtOnce, weightOf } = this.#plan
    const callback = this.#callback
    const member = this.#members.start(value, index, weightOf(value, index), joinsAtOnce)
    let running: unknown
    try {
      running = attempts
        ? attempts(member.join(), (task) => callback(value, task))
        : callback(value, member.task)
    } catch (error) {
      // The pool is told now, because by the time a rejection reached it, it would have started more.
      this.#stopOn(error)
      running = Promise.reject(error)
    }
    const seat = this.#freeSeats.pop() ?? this.#newSeat()
    seat.member = member
    Promise.resolve(running).then(seat.succeeded, seat.failed)
  }

  #newSeat(): Seat {
    const vacate = (): Member => {
      const member = seat.member as Member
      seat.member = undefined
      this.#freeSeats.push(seat)
      return member
    }
    const seat: Seat = {
      member: undefined,
      succeeded: (result) => {
        const member = vacate()
        this.#results[member.index] = result
        this.#leave(member, undefined)
      },
      failed: (error) => {
        const member = vacate()
        this.#plan.failures.add(member.index, error)
        this.#stopOn(error)
        this.#leave(member, { error })
      },
    }
    return seat
  }

  #stopOn(error: unknown): void {
    if (!this.#plan.failures.stopsOnError) return
    this.#pool.halt(error)
    if (!this.#group.abortedBy) this.#group.abort?.(abortAfter(error))
  }

  #leave(member: Member, failure: { error: unknown } | undefined): void {
    try {
      if (failure) member.fail(failure.error, this.#signal?.aborted)
      else member.succeed()
      if (this.#plan.ahead?.needs) this.#tellDependents(member, failure !== undefined)
    } catch (error) {
      // A listener of the program's has thrown.
      this.#pool.halt(error)
    }
    this.#pool.leave()
  }

  /** A member that skips itself, as when it is up to date, holds nothing back. */
  #tellDependents({ index, outcome }: Member, hasThrown: boolean): void {
    const { needs, names } = this.#plan.ahead as NonNullable<MapPlan['ahead']>
    if (!hasThrown && (outcome === 'done' || outcome === 'skipped')) {
      needs?.succeeded(index)
    } else if (outcome !== 'stopped' || !this.#group.abortedBy) {
      const reason = `needs ${names[index]}, which ${outcome === 'stopped' ? 'stopped' : 'failed'}`
      for (const dependent of needs?.giveUpAfter(index) ?? []) this.#members.skip(dependent, reason)
    }
  }
}
