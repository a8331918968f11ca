import { FACTORY, WORK } from '../npmlog/trackers/tracker-base'
import type { TrackerGroup } from '../npmlog/trackers/tracker-group'
import type { JobOptions } from './types'

/** Adds a group that counts as running from now until `runTask` ends it. */
export function openTask(parent: TrackerGroup, { name, weight }: JobOptions, expected = 0): TrackerGroup {
  const task = parent[FACTORY].group(name)
  task[WORK].held = true
  task[WORK].expected = expected
  return parent.addUnit(task, weight)
}

/** Finishes the task, or fails it, as the work turns out. After an abort, no error is a failure. */
export async function runTask<Result>(
  task: TrackerGroup,
  work: () => Result,
  signal?: AbortSignal,
): Promise<Result> {
  try {
    const result = await work()
    task.finish()
    return result
  } catch (error) {
    if (signal?.aborted) task.finish()
    else task[WORK].fail(error, true)
    throw error
  }
}
