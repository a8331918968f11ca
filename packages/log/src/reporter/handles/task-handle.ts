import type { Writable } from 'node:stream'
import { setHidden } from '@gaugekit/gauge/internal/basics'
import { toAmount } from '@gaugekit/gauge/internal/figures'
import { runBlocking } from '@gaugekit/gauge/internal/process'
import { toText } from '@gaugekit/gauge/internal/text'
import type { Fields } from '../../records/entry'
import { errorAtCall } from '../../records/stacks'
import { ExecError } from '../../tasks/contract/exec-error'
import type { TaskKind } from '../../tasks/contract/face'
import { Task } from '../../tasks/life/task'
import { toTotal } from '../../tasks/life/task-numbers'
import type { Handle } from '../../work/counter'
import type { Task as PublicTask, TaskMethods, TaskOptions } from '../contract/types'
import type { TaskJournal } from '../journal/journal'
import type { Recorder } from '../lines/recorder'
import type { LineLevel } from '../settings/settings'

export type Helper = 'map' | 'steps' | 'track'

/** What a task needs of the reporter that made it. */
export interface TaskServices {
  readonly journal: TaskJournal
  readonly recorder: Pick<Recorder, 'log'>
  readonly fields: Fields | undefined
  task(
    parent: Task,
    name: string,
    callback: (task: TaskHandle) => unknown,
    options?: TaskOptions,
  ): Promise<unknown>
  start(parent: Task, name: string, options?: TaskOptions): TaskHandle
  help(helper: Helper, parent: Task, args: unknown[]): unknown
}

/** What a program holds of a task. Its numbers no longer change once it has ended. */
export class TaskHandle implements PublicTask {
  /** Gives a task its work. */
  static createWork(task: TaskHandle, name: string | undefined, kind: TaskKind): Task {
    task.#work = new Task(task, name, kind, task.#services.journal)
    return task.#work
  }

  /** From now on the handle leads to a task of its own, which has stopped and is in no tree. */
  static retire(task: TaskHandle): void {
    const { name, kind, abortedBy } = task.#work
    const stopped = TaskHandle.createWork(task, name, { ...kind, role: 'member' })
    stopped.markDone()
    stopped.abort({ reason: abortedBy?.reason, by: 'failure' })
    task.#output = undefined
  }

  /** A further handle on the work, for its next attempt. */
  static forAttempt(work: Task, services: TaskServices): TaskHandle {
    const task = new TaskHandle(services)
    task.#work = work
    task.#attempt = work.retrying?.attempt ?? 1
    return task
  }

  static fieldsOf(work: Task): Fields | undefined {
    return (work.owner as TaskHandle).#services.fields
  }

  readonly #services: TaskServices
  #work!: Task
  #output: Writable | undefined
  #attempt = 1

  constructor(services: TaskServices) {
    this.#services = services
  }

  get name(): string {
    return toText(this.#work.name)
  }

  set name(name: string) {
    this.#set(this.#work, 'name', name)
  }

  get status(): string | undefined {
    return this.#work.status
  }

  set status(status: string | undefined) {
    this.#set(this.#work, 'status', status)
  }

  get summary(): string | undefined {
    return this.#work.summary
  }

  set summary(summary: string | undefined) {
    this.#set(this.#work, 'summary', summary)
  }

  get total(): number | undefined {
    return this.#work.numbers.total
  }

  set total(total: number | bigint | string | null | undefined) {
    this.#set(this.#work.numbers, 'total', toTotal(total))
  }

  get done(): number {
    this.#work.pollWorkers()
    return this.#work.count()?.done ?? 0
  }

  set done(done: number | bigint) {
    // What workers have added so far is replaced too.
    this.#work.pollWorkers()
    this.#set(this.#work.numbers, 'done', Math.max(0, toAmount(done)))
  }

  get unit(): string | undefined {
    return this.#work.numbers.unit
  }

  set unit(unit: string | undefined) {
    this.#set(this.#work.numbers, 'unit', unit)
  }

  get attempt(): number {
    return this.#attempt
  }

  get index(): number | undefined {
    return this.#work.kind.index
  }

  get signal(): AbortSignal {
    return this.#work.cancellation.signal
  }

  advance(amount: number | bigint = 1): void {
    this.#work.advance(amount)
  }

  finish(name?: string): void {
    // It may be used as a listener, and so be given anything.
    if (typeof name === 'string') this.name = name
    this.#work.end('done')
  }

  fail(error?: unknown): void {
    this.#work.end('failed', error)
  }

  skip(reason?: string): undefined {
    this.#work.end('skipped', reason)
  }

  stop(): void {
    this.#work.end('stopped')
  }

  [Symbol.dispose](): void {
    this.#work.end('stopped')
  }

  get output(): Writable {
    this.#output ??= this.#services.journal.programsOf(this.#work).stream
    return this.#output
  }

  exec(...args: unknown[]): Promise<never> {
    const error = errorAtCall(new ExecError(), TaskHandle.prototype.exec)
    return this.#services.journal.programsOf(this.#work).exec(args, error) as Promise<never>
  }

  blocking<Result>(callback: () => Result): Result {
    this.#work.expectBlocking()
    return runBlocking(this.#services.journal.clock, callback)
  }

  share(): Handle {
    return this.#work.share()
  }

  task<Result>(
    name: string,
    callback: (task: PublicTask) => Result,
    options?: TaskOptions,
  ): Promise<Awaited<Result>> {
    return this.#services.task(this.#work, name, callback, options) as Promise<Awaited<Result>>
  }

  start(name: string, options?: TaskOptions): PublicTask {
    return this.#services.start(this.#work, name, options)
  }

  declare map: TaskMethods['map']
  declare steps: TaskMethods['steps']
  declare track: TaskMethods['track']
  declare debug: PublicTask['debug']
  declare info: PublicTask['info']
  declare success: PublicTask['success']
  declare warn: PublicTask['warn']
  declare error: PublicTask['error']

  static {
    const add = (name: string, value: (this: TaskHandle, ...args: unknown[]) => unknown): void => {
      setHidden(TaskHandle.prototype, name, value)
    }
    for (const helper of ['map', 'steps', 'track'] as const) {
      add(helper, function (...args) {
        return this.#services.help(helper, this.#work, args)
      })
    }
    for (const level of ['debug', 'info', 'success', 'warn', 'error'] satisfies LineLevel[]) {
      add(level, function (...args) {
        if ((level === 'warn' || level === 'error') && !this.#work.outcome)
          this.#work.openInside().noteWarning()
        this.#services.recorder.log(level, this.#work.name, this.#services.fields, args)
      })
    }
  }

  #set<Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
    if (this.#work.outcome) return
    target[key] = value
    this.#work.touch()
  }
}
