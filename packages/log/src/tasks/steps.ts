import { invalid } from '@gaugekit/gauge/internal/basics'
import { FACTORY, WORK } from '../npmlog/trackers/tracker-base'
import type { TrackerGroup } from '../npmlog/trackers/tracker-group'
import { runTask } from './run'
import type { JobOptions, Step } from './types'

export async function steps(
  this: TrackerGroup,
  entries: unknown,
  options: JobOptions = {},
): Promise<unknown[]> {
  if (!Array.isArray(entries)) throw invalid('steps', entries, 'an array')
  const wanted: Step<TrackerGroup>[] = entries.filter(Boolean)
  for (const step of wanted) {
    if (typeof step.run !== 'function') throw invalid('step', step, 'an object with a run function')
  }

  // All the steps join before the first runs, so that their weights count from the start.
  const group = this[FACTORY].group(options.name)
  const planned = wanted.map((step) => ({ step, task: group.newGroup(step.name, step.weight) }))
  group[WORK].held = true
  this.addUnit(group, options.weight)

  return runTask(group, async () => {
    const results: unknown[] = []
    for (const { step, task } of planned) {
      task[WORK].held = true
      task[WORK].changed()
      results.push(await runTask(task, () => step.run(results.at(-1), task)))
    }
    return results
  })
}
