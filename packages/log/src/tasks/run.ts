import type { Group } from '../work/group'
import type { Face } from './face'
import type { JobOptions } from './types'

/** Adds a group that counts as running from now until `runTask` ends it. */
export function openTask(face: Face, parent: Group, { name, weight }: JobOptions, expected = 0): Group {
  const task = face.group(name)
  task.held = true
  task.expected = expected
  parent.add(task, weight)
  return task
}

/** Finishes the task, or fails it, as the work turns out. After an abort, no error is a failure. */
export async function runTask<Result>(
  task: Group,
  work: () => Result,
  signal?: AbortSignal,
): Promise<Result> {
  try {
    const result = await work()
    task.owner.finish()
    return result
  } catch (error) {
    if (signal?.aborted) task.owner.finish()
    else task.fail(error, true)
    throw error
  }
}
