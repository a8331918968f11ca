import { invalid, isObject } from '@gaugekit/gauge/internal/basics'
import { placeAt } from '../../records/stacks'
import { abortAfter, checkTimeout, isAbortError, limitInWords } from '../contract/aborts'
import type { Attempts } from '../contract/face'
import type { AttemptOptions } from '../contract/types'
import type { FailedAttempt } from '../life/collaborators'
import type { Task } from '../life/task'

/** What attempts need of the reporter. */
export interface AttemptServices {
  after(delay: number, callback: () => void): () => void
  /** Cuts a handle off from its task. The code of an attempt that was given up may still be running, and using it. */
  retire(task: object): void
  newHandle(work: Task): object
}

const DEFAULT_DELAY = 500

export function attemptsFor(options: AttemptOptions, services: AttemptServices): Attempts | undefined {
  const { timeout = Infinity } = options
  checkTimeout(timeout)
  const { times, delay } = retryOf(options)
  if (timeout === Infinity && times === 0) return undefined
  const limit = { timeout, site: new Error() }

  return async (group, run) => {
    const work = group as Task
    const { total, unit } = work.numbers
    let task: object = work.owner
    for (let attempt = 1; ; attempt++) {
      try {
        return await (timeout === Infinity ? run(task) : runWithin(limit, work, task, run, services))
      } catch (error) {
        const isAborted = isAbortError(error) || (work.abortedBy && work.abortedBy.timedOut !== work)
        if (attempt > times || isAborted || work.outcome) throw error
        await waitToRetry(
          work,
          task,
          { error, attempts: times + 1, delay: delay && delay * 2 ** (attempt - 1) },
          services,
        )
      }
      if (work.abortedBy) throw work.abortedBy.reason
      Object.assign(work.numbers, { total, unit })
      work.retry()
      task = services.newHandle(work)
    }
  }
}

function retryOf({ retry = 0 }: AttemptOptions): { times: number; delay: number } {
  const { times, delay = DEFAULT_DELAY } = isObject(retry) ? retry : { times: retry }
  if (!((Number.isInteger(times) && times >= 0) || times === Infinity)) {
    throw invalid('retry', retry, 'a whole number from 0 up, or { times, delay }')
  }
  if (!(Number.isFinite(delay) && delay >= 0)) throw invalid('retry delay', delay, 'milliseconds, from 0 up')
  return { times, delay }
}

async function waitToRetry(
  work: Task,
  task: object,
  failure: FailedAttempt,
  services: AttemptServices,
): Promise<void> {
  const commands = work.runningCommands()
  await new Promise<void>((resolve) => {
    const cancel = services.after(failure.delay, resolve)
    work.abort(abortAfter(failure.error))
    services.retire(task)
    work.waitToRetry(failure, () => {
      cancel()
      resolve()
    })
  })
  await Promise.allSettled(commands)
}

function runWithin(
  { timeout, site }: { timeout: number; site: Error },
  work: Task,
  task: object,
  run: (task: object) => unknown,
  services: AttemptServices,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let isOver = false
    const cancel = services.after(timeout, () => {
      const error = Object.assign(new Error(`Timed out after ${limitInWords(timeout)}`), {
        name: 'TimeoutError',
        code: 'ETIMEDOUT',
      })
      const reason = placeAt(site, error)
      const commands = work.runningCommands()
      isOver = true
      work.abort({
        reason,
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
