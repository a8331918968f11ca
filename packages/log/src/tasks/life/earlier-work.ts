// The wait that keeps clean-up from running beside the work that it undoes.
import { whenLoopRunsEmpty } from '@gaugekit/gauge/internal/process'
import { afterGrace, GRACE_MS } from './grace'
import type { RunningCallback } from './running-callback'
import type { TaskCore } from './task-core'

/** The user is told of a callback that has ignored its abort for this long. */
const NAME_AFTER_MS = 3000

const named = new WeakSet<RunningCallback>()
const watched = new WeakSet<TaskCore>()

/**
 * Waits for the commands and the clean-up that are still ending inside the task, and then for the callbacks that
 * were aborted. A callback is given up only if it has a deadline, if the task is hurried, or if it can never settle.
 */
export function waitForEarlierWork(task: TaskCore): Promise<void> {
  return waitInTurns(task, (callbacks) => {
    const limited = callbacks.filter(({ deadline }) => deadline < Infinity || task.isHurried)
    return limited.length > 0 ? waitOrGiveUp(task, limited) : waitWhilePossible(task, callbacks)
  })
}

/** For a task that has been aborted, and can reach its clean-up only when its callbacks settle. No time limit applies. */
export function watchAbortedCallbacks(task: TaskCore): void {
  if (watched.has(task)) return
  watched.add(task)
  void waitInTurns(task, (callbacks) => waitWhilePossible(task, callbacks)).then(() => watched.delete(task))
}

/** Starts `waitForEarlierWork` in the background. It gives up on callbacks that ignore an abort, so the task reaches its clean-up. */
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

async function waitInTurns(
  task: TaskCore,
  waitFor: (callbacks: RunningCallback[]) => Promise<unknown>,
): Promise<void> {
  for (;;) {
    const ending = task.stillEnding()
    const callbacks = ending.length > 0 ? [] : task.abortedCallbacks()
    if (ending.length + callbacks.length === 0) return
    await (ending.length > 0 ? Promise.allSettled(ending) : waitFor(callbacks))
  }
}

async function waitWhilePossible(task: TaskCore, callbacks: RunningCallback[]): Promise<void> {
  // This timer must not keep the process alive, or it would hide an empty event loop.
  const cancelNaming = task.observer.clock.after(NAME_AFTER_MS, () => nameOnce(task, callbacks))
  const cancelRelease = whenLoopRunsEmpty(() => giveUp(task, callbacks))
  await allOver(callbacks)
  cancelNaming()
  cancelRelease()
}

function nameOnce({ observer }: TaskCore, callbacks: RunningCallback[]): void {
  const slow = callbacks.filter((each) => each.wasAborted && !each.isOver && !named.has(each))
  for (const callback of slow) named.add(callback)
  observer.stillWaiting(slow)
}

function waitOrGiveUp(task: TaskCore, callbacks: RunningCallback[]): Promise<unknown> {
  const { observer, isHurried } = task
  const now = observer.clock.now()
  const longest = callbacks.reduce((most, each) => Math.max(most, graceLeftOf(each, now)), 0)
  const cancel = afterGrace(observer, isHurried ? Math.min(longest, GRACE_MS) : longest, () =>
    giveUp(task, callbacks),
  )
  return waitWhilePossible(task, callbacks).then(cancel)
}

function giveUp({ observer }: TaskCore, callbacks: RunningCallback[]): void {
  const stuck = callbacks.filter(({ isOver }) => !isOver)
  observer.gaveUp(stuck.filter(({ isCondition }) => !isCondition))
  for (const callback of stuck) callback.giveUp()
}
