import { checkTimeout, limitInWords } from '../contract/aborts'
import type { Attempts } from '../contract/face'
import type { AttemptOptions } from '../contract/types'
import type { TaskWork } from '../life/task-work'

/** What attempts need of the reporter. */
export interface AttemptServices {
  after(delay: number, callback: () => void): () => void
  /** Cuts a handle off from its task. The code of an attempt that was given up may still be running, and using it. */
  retire(task: object): void
}

export function attemptsFor({ timeout }: AttemptOptions, services: AttemptServices): Attempts | undefined {
  checkTimeout(timeout)
  if (timeout === undefined || timeout === Infinity) return undefined
  return (work, run) => runWithin(timeout, work as TaskWork, work.owner, run, services)
}

function runWithin(
  timeout: number,
  work: TaskWork,
  task: object,
  run: (task: object) => unknown,
  services: AttemptServices,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let isOver = false
    const cancel = services.after(timeout, () => {
      const reason = new Error(`Timed out after ${limitInWords(timeout)}`)
      const commands = work.runningCommands()
      isOver = true
      work.abort({
        reason: Object.assign(reason, { name: 'TimeoutError', code: 'ETIMEDOUT' }),
        by: 'timeout',
        timedOut: work,
      })
      services.retire(task)
      // What comes next must not meet a command that still holds a lock or a port.
      void Promise.allSettled(commands).then(() => reject(reason))
    })
    const settle = (then: (value: unknown) => void) => (value: unknown) => {
      cancel()
      if (!isOver) then(value)
    }
    ;(async () => run(task))().then(settle(resolve), settle(reject))
  })
}
