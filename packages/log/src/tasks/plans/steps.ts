import { invalid } from '@gaugekit/gauge/internal/basics'
import type { Group } from '../../work/group'
import type { Face } from '../contract/face'
import { runTask } from '../contract/settle'
import type { FullStep, JobOptions } from '../contract/types'

export async function steps(
  face: Face,
  parent: Group,
  entries: unknown,
  options: JobOptions = {},
): Promise<unknown[]> {
  if (!Array.isArray(entries)) throw invalid('steps', entries, 'an array')
  const wanted: FullStep<unknown>[] = entries.filter(Boolean)
  for (const step of wanted) {
    if (typeof step.run !== 'function') throw invalid('step', step, 'an object with a run function')
  }
  const attempts = wanted.map((step) => face.attemptsFor?.(step))

  // All the steps join before the first runs, so that their weights count from the start.
  const group = face.group(options.name, { role: 'steps' })
  const planned = wanted.map((step, index) => {
    const task = face.group(step.name, { role: 'step' })
    group.add(task, step.weight)
    return { step, task, attempts: attempts[index] }
  })
  group.beginOnJoining()
  parent.add(group, options.weight)

  return runTask(group, async () => {
    const results: unknown[] = []
    for (const { step, task, attempts } of planned) {
      if (group.abortedBy) throw group.abortedBy.reason
      task.begin()
      const run = (handle: object): unknown => step.run(results.at(-1), handle)
      results.push(await runTask(task, () => (attempts ? attempts(task, run) : run(task.owner))))
    }
    return results
  })
}
