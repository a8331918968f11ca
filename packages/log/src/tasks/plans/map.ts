import { invalid } from '@gaugekit/gauge/internal/basics'
import { toText } from '@gaugekit/gauge/internal/text'
import { ANYTHING, checkValues, FUNCTION, type Rules, SWITCH } from '../../options/rules'
import { abortAfter } from '../contract/aborts'
import { isCollection } from '../contract/source'
import type { MapOptions } from '../contract/types'
import { hasNoRow, visibleParentOf } from '../life/listing'
import type { TaskCore } from '../life/task-core'
import { ATTEMPT_RULES, limitsOf } from './attempts'
import { LISTR2_MAP } from './listr2-names'
import { BASIC_MAP_RULES, checkMapArguments, defaultNameOf, type MapCallback, MapRun } from './map-run'
import { Needs } from './needs'
import type { Parent, TaskMaker } from './task-maker'

const RULES: Rules<MapOptions> = {
  ...BASIC_MAP_RULES,
  ...ATTEMPT_RULES,
  needs: FUNCTION,
  keep: SWITCH,
  nameOf: FUNCTION,
  unit: ANYTHING,
}

/** The reporter's `map`. */
export async function map(
  maker: TaskMaker,
  parent: Parent,
  values: unknown,
  callback: MapCallback,
  options: MapOptions = {},
): Promise<unknown[]> {
  checkMapArguments(values, callback)
  checkValues(options, RULES)
  maker.warnOfTypos('map', options, RULES, LISTR2_MAP)
  const { keep, stopOnError = true } = options
  if (options.needs && !isCollection(values)) throw invalid('values', values, 'an array or a Set, for needs')
  const nameOf = namerOf(options)
  const limits = limitsOf(options)
  const run = new MapRun(values, options)
  // With `needs` or `keep`, every member is created before any runs, so that waiting members have rows.
  const listed = (options.needs || keep) && isCollection(values) ? [...values] : undefined
  const names = listed?.map(nameOf) ?? []
  const needs = listed && options.needs && new Needs(listed, names, options.needs)

  const group = maker.create(options.name, { role: 'map', keep })
  group.node.plan = run.plan
  // Members are not bytes, and a value that is no string is the user's own.
  if (typeof options.unit === 'string' && options.unit !== 'bytes') run.plan.unit = options.unit
  group.scheduler = {
    aborted: (reason) => run.halt(reason),
    awaitedBy: needs?.awaitedBy,
    namesAhead: () => (listed ? names : isCollection(values) ? Array.from(values, nameOf) : undefined),
  }
  parent.start(group, options.weight)
  if (group.parent && run.plan.units < Infinity)
    (hasNoRow(group) ? visibleParentOf(group) : group).openInside().memberTotal += run.plan.units
  group.follow(options.signal, true)

  const onError = (error: unknown): void => {
    run.noteFailure(error)
    if (stopOnError === true && !group.abortedBy) group.abort(abortAfter(error))
  }
  const runMember = (member: TaskCore, value: unknown): Promise<unknown> =>
    member.run(() => maker.call(member, (handle) => callback(value, handle), limits), onError)

  function startOnArrival(value: unknown, index: number): Promise<unknown> {
    const weight = run.weightOf(value, index)
    const member = maker.create(nameOf(value, index), { role: 'member', index })
    group.start(member, weight)
    return runMember(member, value)
  }

  function runListed(all: unknown[]): Promise<unknown[]> {
    const members = names.map((name, index) => maker.create(name, { role: 'member', index }))
    for (const [index, member] of members.entries()) group.add(member, run.weightOf(all[index], index))
    async function start(index: number): Promise<unknown> {
      const member = members[index] as TaskCore
      let hasReturned = false
      member.begin()
      try {
        const result = await runMember(member, all[index])
        hasReturned = true
        return result
      } finally {
        if (needs) notifyDependents(needs, members, index, hasReturned)
      }
    }
    return run.runInOrder(all.length, needs ?? all.keys(), start, needs?.isReady)
  }

  return group.run(() => {
    if (group.abortedBy) throw group.abortedBy.reason
    return listed ? runListed(listed) : run.run(values, startOnArrival)
  })
}

function namerOf({ nameOf }: MapOptions): (value: unknown, index: number) => string {
  return nameOf ? (value, index) => toText(nameOf(value)) || `#${index + 1}` : defaultNameOf
}

/** A member that skips itself, as when it is up to date, does not block the members that need it. */
function notifyDependents(needs: Needs, members: TaskCore[], index: number, hasReturned: boolean): void {
  const { outcome, parent } = members[index] as TaskCore
  if (hasReturned && (outcome === 'done' || outcome === 'skipped')) {
    needs.succeeded(index)
  } else if (outcome !== 'stopped' || !parent?.abortedBy) {
    const reason = `needs ${needs.names[index]}, which ${outcome === 'stopped' ? 'stopped' : 'failed'}`
    for (const dependent of needs.giveUpAfter(index)) members[dependent]?.end('skipped', reason)
  }
}
