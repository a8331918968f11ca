import { isObject } from '@gaugekit/gauge/internal/basics'
import { checkValues, DELAY, FUNCTION, type Rules, rule, TIMEOUT } from '../../options/rules'
import { formatLimit } from '../../records/errors'
import { placeAt } from '../../records/stacks'
import { isAbortError } from '../contract/aborts'
import type { AttemptOptions, RetryOptions } from '../contract/types'
import type { TaskCore } from '../life/task-core'

const DEFAULT_DELAY_MS = 500

const TIMES = rule(
  'a whole number from 0 up, or { times, delay }',
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 0),
)
export const RETRY_RULES: Rules<RetryOptions> = {
  times: TIMES,
  delay: rule('milliseconds, from 0 up', (value) => Number.isFinite(value) && (value as number) >= 0),
  maxDelay: DELAY,
  if: FUNCTION,
}

export const ATTEMPT_RULES: Rules<AttemptOptions> = {
  timeout: TIMEOUT,
  retry(name, value) {
    if (isObject(value) && Reflect.get(value, 'times') !== undefined)
      checkValues(value, RETRY_RULES, 'retry ')
    else TIMES(name, value)
  },
}

/** How long each attempt at a callback may take, and how often it is tried again. */
export interface Limits {
  timeout: number
  retry: RetryOptions
  /** An Error that was made at the user's call, which is no longer on the stack when the time runs out. */
  site: Error
}

/** Returns nothing if the options ask for nothing. */
export function limitsOf({ timeout = Infinity, retry: given = 0 }: AttemptOptions): Limits | undefined {
  const retry = typeof given === 'number' ? { times: given } : given
  return timeout === Infinity && retry.times === 0 ? undefined : { timeout, retry, site: new Error() }
}

/** Starts the user's callback, each time with a new handle. */
export interface AttemptStarter {
  start(): unknown
  /** Disconnects the latest handle from its task, because the abandoned attempt's code may still be using it. */
  abandon(): void
}

export async function runAttempts(task: TaskCore, limits: Limits, attempt: AttemptStarter): Promise<unknown> {
  const { times, delay = DEFAULT_DELAY_MS, maxDelay = Infinity, if: isWorthRetrying } = limits.retry
  const { total, unit } = task.node.numbers
  const isOver = (): boolean => Boolean(task.outcome || task.cancellation.abortFromOutside)
  for (let number = 1; ; number++) {
    try {
      return await (limits.timeout === Infinity ? attempt.start() : startWithin(task, limits, attempt))
    } catch (error) {
      if (number > times || isAbortError(error) || isOver()) throw error
      if (isWorthRetrying && (!(await isWorthRetrying(error)) || isOver())) throw error
      const closed = task.closeAttempt(error)
      attempt.abandon()
      await closed
      if (isOver()) throw error
      await task.waitToRetry({
        error,
        attempts: times + 1,
        delay: delay && Math.min(delay * 2 ** (number - 1), maxDelay),
      })
      Object.assign(task.node.numbers, { total, unit })
    }
  }
}

function startWithin(task: TaskCore, { timeout, site }: Limits, attempt: AttemptStarter): Promise<unknown> {
  return new Promise((resolve, reject) => {
    task.deadline = task.observer.clock.now() + timeout
    const cancel = task.observer.after(timeout, () => {
      const error = new Error(`Timed out after ${formatLimit(timeout)}`)
      const reason = placeAt(site, Object.assign(error, { name: 'TimeoutError', code: 'ETIMEDOUT' }))
      reject(reason)
      task.abort({ reason, by: 'timeout' }, true)
      attempt.abandon()
    })
    const start = async (): Promise<unknown> => attempt.start()
    start().finally(cancel).then(resolve, reject)
  })
}
