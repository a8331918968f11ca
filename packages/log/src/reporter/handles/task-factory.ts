import { checkFunction, lazy } from '@gaugekit/gauge/internal/basics'
import { ANYTHING, checkOptions, type Rules, SIGNAL, TIMEOUT } from '../../options/rules'
import type { Fields } from '../../records/entry'
import type { Attempts, Face, Role, TaskKind } from '../../tasks/contract/face'
import { runTask } from '../../tasks/contract/settle'
import type { AttemptOptions } from '../../tasks/contract/types'
import type { Task } from '../../tasks/life/task'
import { toTotal } from '../../tasks/life/task-numbers'
import { attemptsFor } from '../../tasks/plans/attempts'
import { steps } from '../../tasks/plans/steps'
import type { TaskOptions } from '../contract/types'
import type { Recorder } from '../lines/recorder'
import { type Helper, TaskHandle, type TaskServices } from './task-handle'

const helpers = {
  map: lazy(() => (require('../../tasks/plans/map') as typeof import('../../tasks/plans/map')).map),
  steps: () => steps,
  track: lazy(
    () => (require('../../tasks/tracking/track') as typeof import('../../tasks/tracking/track')).track,
  ),
}

/** Makes the tasks of one reporter or child reporter. */
export class TaskFactory implements Face, TaskServices {
  readonly isReporter = true
  readonly journal: TaskServices['journal']
  readonly recorder: Recorder
  readonly fields: Fields | undefined

  constructor(journal: TaskServices['journal'], recorder: Recorder, fields: Fields | undefined) {
    this.journal = journal
    this.recorder = recorder
    this.fields = fields
  }

  group(name: string | undefined, kind: TaskKind): Task {
    return TaskHandle.createWork(new TaskHandle(this), name, kind)
  }

  counter(name: string | undefined, total: number, unit: string | undefined): Task {
    const work = this.group(name, { role: 'track' })
    Object.assign(work.numbers, { total: toTotal(total), unit })
    return work
  }

  attemptsFor(options: AttemptOptions): Attempts | undefined {
    if (options.timeout === undefined && options.retry === undefined) return undefined
    return attemptsFor(options, {
      after: (delay, callback) => this.journal.after(delay, callback),
      retire: (task) => TaskHandle.retire(task as TaskHandle),
      newHandle: (work) => TaskHandle.forAttempt(work, this),
    })
  }

  async task(
    parent: Task,
    name: string,
    callback: (task: TaskHandle) => unknown,
    options?: TaskOptions,
  ): Promise<unknown> {
    checkFunction('callback', callback)
    return this.prepare(parent, name, 'task', callback, options).runCallback()
  }

  /** Checks the options and starts the task, but leaves it to the caller to start the callback. */
  prepare(
    parent: Task,
    name: string | undefined,
    role: Role,
    callback: (task: TaskHandle) => unknown,
    options: TaskOptions = {},
  ): { work: Task; runCallback(): Promise<unknown> } {
    checkOptions(options, TASK_RULES)
    const attempts = this.attemptsFor(options)
    const work = this.#open(parent, name, { role }, options)
    const call = (): unknown => {
      if (work.abortedBy) throw work.abortedBy.reason
      return attempts
        ? attempts(work, (task) => callback(task as TaskHandle))
        : callback(work.owner as TaskHandle)
    }
    return { work, runCallback: () => runTask(work, call) }
  }

  start(parent: Task, name: string, options: TaskOptions = {}): TaskHandle {
    checkOptions<Omit<TaskOptions, 'retry'>>(options, START_RULES)
    const attempts = this.attemptsFor(options)
    const work = this.#open(parent, name, { role: 'task', manual: true }, options)
    // With no callback to wait for, the one attempt lasts until the task ends.
    attempts?.(work, () => work.ended()).catch((error) => work.end('failed', error))
    return work.owner as TaskHandle
  }

  help(helper: Helper, parent: Task, args: unknown[]): unknown {
    return Reflect.apply(helpers[helper](), undefined, [this, parent.open, ...args])
  }

  #open(parent: Task, name: string | undefined, kind: TaskKind, options: TaskOptions): Task {
    const { total, unit, keep, weight, signal } = options
    const work = TaskHandle.createWork(new TaskHandle(this), name, {
      ...kind,
      keep: keep === undefined || Boolean(keep),
    })
    work.beginOnJoining()
    Object.assign(work.numbers, { total: toTotal(total), unit })
    parent.open.add(work, weight)
    if (signal && !work.outcome) work.cancellation.follow(signal, (abort) => work.abort(abort))
    return work
  }
}

const START_RULES: Rules<Omit<TaskOptions, 'retry'>> = {
  total: ANYTHING,
  unit: ANYTHING,
  weight: ANYTHING,
  signal: SIGNAL,
  keep: ANYTHING,
  timeout: TIMEOUT,
}
const TASK_RULES: Rules<TaskOptions> = { ...START_RULES, retry: ANYTHING }
