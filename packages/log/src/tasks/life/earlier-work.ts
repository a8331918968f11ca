// The wait that keeps clean-up from running beside the work that it undoes.
import { afterGrace, GRACE_MS } from './grace'
import type { RunningCallback } from './running-callback'
import type { TaskCore } from './task-core'

/**
 * Waits for the commands and the clean-up that are still ending inside the task, and then for the callbacks that
 * were aborted. A callback is given up only if it has a deadline, or if the task is hurried.
 */
export async function waitForEarlierWork(task: TaskCore): Promise<void> {
  for (;;) {
    const ending = task.stillEnding()
    if (ending.length > 0) {
      await Promise.allSettled(ending)
      continue
    }
    const callbacks = task.abortedCallbacks()
    if (callbacks.length === 0) return
    const limited = callbacks.filter(({ deadline }) => deadline < Infinity || task.isHurried)
    await (limited.length > 0 ? waitOrGiveUp(task, limited) : allOver(callbacks))
  }
}

/** Starts that wait in the background. It gives up on callbacks that ignore an abort, so the task reaches its clean-up. */
export function watchForStuckCallbacks(task: TaskCore): void {
  void waitForEarlierWork(task)
}

/** A callback that was abandoned after its deadline has been using up its time since then. */
export function graceLeftOf({ deadline, abandonedAt }: RunningCallback, now: number): number {
  return Math.max(deadline, abandonedAt ?? now) + GRACE_MS - now
}

export function allOver(callbacks: RunningCallback[]): Promise<unknown> {
  return Promise.allSettled(callbacks.map(({ result }) => result))
}

function waitOrGiveUp(task: TaskCore, callbacks: RunningCallback[]): Promise<unknown> {
  const { observer, isHurried } = task
  const now = observer.clock.now()
  const longest = callbacks.reduce((most, each) => Math.max(most, graceLeftOf(each, now)), 0)
  const cancel = afterGrace(observer, isHurried ? Math.min(longest, GRACE_MS) : longest, () =>
    giveUp(task, callbacks),
  )
  return allOver(callbacks).then(cancel)
}

function giveUp({ observer }: TaskCore, callbacks: RunningCallback[]): void {
  const stuck = callbacks.filter(({ isOver }) => !isOver)
  observer.gaveUp(stuck.filter(({ isCondition }) => !isCondition))
  for (const callback of stuck) callback.giveUp()
}
