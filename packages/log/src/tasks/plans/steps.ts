import { invalid } from '@gaugekit/gauge/internal/basics'
import type { Group } from '../../work/group'
import type { Attempts, Face, TaskGroup } from '../contract/face'
import { runTask } from '../contract/settle'
import type { FullStep, StepsOptions } from '../contract/types'
import { Failures } from './failures'

interface Planned {
  step: FullStep<unknown>
  when: FullStep<unknown>['when']
  attempts: Attempts | undefined
  work: TaskGroup
}

export async function steps(
  face: Face,
  parent: Group,
  entries: unknown,
  options: StepsOptions = {},
): Promise<unknown[]> {
  if (!Array.isArray(entries)) throw invalid('steps', entries, 'an array')
  const wanted: FullStep<unknown>[] = entries.filter(Boolean)
  const checked = wanted.map((step) => check(face, step))
  const failures = new Failures(face.isReporter && options.stopOnError)

  // All the steps join before the first runs, so that their weights count from the start.
  const group = face.group(options.name, { role: 'steps' })
  const planned = checked.map((each): Planned => ({ ...each, work: workFor(face, each) }))
  for (const { step, when, work } of planned) if (when !== 'failure') group.add(work, step.weight)
  group.beginOnJoining()
  parent.add(group, options.weight)
  return runTask(group, () => runInTurn(face, group, planned, failures))
}

function check(face: Face, step: FullStep<unknown>): Omit<Planned, 'work'> {
  if (typeof step.run !== 'function') throw invalid('step', step, 'an object with a run function')
  const when = face.isReporter && step.when
  if (when !== undefined && when !== 'always' && when !== 'failure')
    throw invalid('when', when, "'always' or 'failure'")
  return { step, when, attempts: face.attemptsFor?.(step) }
}

function workFor(face: Face, { step, when }: Omit<Planned, 'work'>): TaskGroup {
  return face.group(step.name, { role: 'step', isCleanUp: when !== undefined })
}

async function runInTurn(
  face: Face,
  group: TaskGroup,
  planned: Planned[],
  failures: Failures,
): Promise<unknown[]> {
  const results: unknown[] = []
  let previous: unknown
  let hasTrouble = false
  let ran = 0
  /** The error that ends the list, as soon as its clean-up has run. */
  let halt: { error: unknown } | undefined
  for (const [index, each] of planned.entries()) {
    const { step, when, attempts } = each
    results.push(undefined)
    if (!when && group.abortedBy) halt ??= { error: group.abortedBy.reason }
    if (!when && halt) {
      // The logger ends what is left together with the list.
      if (face.isReporter) each.work.end('skipped', 'not run')
      continue
    }
    if (when === 'failure' && !hasTrouble && !group.abortedBy) continue

    const work = when && each.work.outcome ? workFor(face, each) : each.work
    if (!work.link) (group.open ?? group).add(work, step.weight)
    const run = (task: object): unknown => step.run(previous, task)
    work.begin()
    ran++
    try {
      previous = results[index] = await runTask(work, () =>
        attempts ? attempts(work, run) : run(work.owner),
      )
    } catch (error) {
      previous = undefined
      if (failures.stopsOnError || group.abortedBy) halt ??= { error }
      else failures.add(index, error)
    }
    hasTrouble ||= halt !== undefined || work.outcome === 'failed' || work.outcome === 'stopped'
  }
  if (halt) throw halt.error
  failures.throwIfAny(ran)
  return results
}
