import type { Writable } from 'node:stream'
import { setHidden } from '@gaugekit/gauge/internal/basics'
import { toAmount } from '@gaugekit/gauge/internal/figures'
import { runBlocking } from '@gaugekit/gauge/internal/process'
import { toText } from '@gaugekit/gauge/internal/text'
import { ExecError } from '../../exec/exec-error'
import { errorAtCall } from '../../records/stacks'
import { abortAfter } from '../../tasks/contract/aborts'
import { TaskAttempt } from '../../tasks/life/task-attempt'
import { TaskCore } from '../../tasks/life/task-core'
import { toTotal } from '../../tasks/life/task-numbers'
import type { Handle } from '../../work/counter'
import type { Answer, Task, TaskMethods, TaskOptions } from '../contract/types'
import type { LineLevel } from '../settings/settings'
import { bindMethodsOnRead } from './bound-methods'
import type { TaskFactory } from './task-factory'

export type Callback = (task: TaskHandle) => unknown
export type Helper = 'map' | 'steps' | 'track'

/** The object that the user's code gets for a task. Its numbers no longer change once the task has ended. */
export class TaskHandle implements Task {
  /** Disconnects a handle from its task. The handle then leads to a new task, which has stopped and is in no tree. */
  static retire(handle: TaskHandle): void {
    const { name, kind, observer, fields, abortedBy } = handle.#task
    handle.#isRetired = true
    handle.#task = new TaskCore(name, kind, observer, fields)
    handle.#task.refuse(abortedBy ?? abortAfter(undefined))
    handle.#output = undefined
  }

  static taskOf(handle: TaskHandle): TaskCore {
    return handle.#task
  }

  static attemptOf(handle: TaskHandle): TaskAttempt {
    return handle.#attempt
  }

  readonly #factory: TaskFactory
  readonly #attempt: TaskAttempt
  #task: TaskCore
  #isRetired = false
  #completed: number | undefined
  #output: Writable | undefined

  constructor(task: TaskCore, factory: TaskFactory) {
    this.#task = task
    task.handle = this
    this.#factory = factory
    this.#attempt = new TaskAttempt(task)
  }

  get name(): string {
    return toText(this.#task.name)
  }

  set name(name: string) {
    this.#set(this.#task, 'name', name)
  }

  get status(): string | undefined {
    return this.#task.status
  }

  set status(status: string | undefined) {
    this.#set(this.#task, 'status', status)
  }

  get summary(): string | undefined {
    return this.#task.summary
  }

  set summary(summary: string | undefined) {
    this.#set(this.#task, 'summary', summary)
  }

  get total(): number | undefined {
    return this.#task.node.numbers.total
  }

  set total(total: number | bigint | string | null | undefined) {
    this.#set(this.#task.node.numbers, 'total', toTotal(total))
  }

  get done(): number {
    this.#task.node.pollWorkers()
    return this.#task.node.numbers.rounded
  }

  set done(done: number | bigint) {
    const { node, outcome } = this.#task
    if (outcome) return
    // What workers have added so far is replaced too.
    node.pollWorkers()
    node.numbers.assign(Math.max(0, toAmount(done)))
    node.touch()
  }

  get unit(): string | undefined {
    return this.#task.node.numbers.unit
  }

  set unit(unit: string | undefined) {
    this.#set(this.#task.node.numbers, 'unit', unit)
  }

  get completed(): number | undefined {
    return this.#completed
  }

  // Code that is older than `completed` may keep any value here, so the value always reads back as it was.
  set completed(completed: number | undefined) {
    this.#completed = completed
    this.#set(this.#task.node.numbers, 'completed', completed)
  }

  get attempt(): number {
    return this.#attempt.number
  }

  // Code that is older than `attempt` and `index` may store its own values under those names.
  set attempt(own: unknown) {
    keepOwn(this, 'attempt', own)
  }

  set index(own: unknown) {
    keepOwn(this, 'index', own)
  }

  get index(): number | undefined {
    return this.#task.kind.index
  }

  get signal(): AbortSignal {
    return this.#task.cancellation.signal
  }

  advance(amount: number | bigint = 1): void {
    this.#task.advance(amount)
  }

  finish(name?: string): void {
    // `finish` may be used as an event listener, and so may be given any value.
    if (typeof name === 'string') this.name = name
    this.#task.end('done', undefined, 'program')
  }

  fail(error?: unknown): void {
    this.#task.end('failed', error, 'program')
  }

  skip(reason?: string): undefined {
    this.#task.end('skipped', reason, 'program')
  }

  stop(): void {
    this.#task.end('stopped', undefined, 'program')
  }

  [Symbol.dispose](): void {
    this.#task.end('stopped', undefined, 'program')
  }

  get output(): Writable {
    this.#output ??= this.#factory.commandsOf(this.#task).stream
    return this.#output
  }

  exec(...args: unknown[]): Promise<never> {
    const error = errorAtCall(new ExecError(), TaskHandle.prototype.exec)
    return this.#factory.exec(this.#task, args, error) as Promise<never>
  }

  defer(...args: unknown[]): void {
    const deferred = this.#factory.toDeferred(args)
    const { parent, outcome } = this.#task
    // A task that was refused is in no tree.
    if (!parent && !this.#isRetired) void this.#factory.root().runLate(deferred)
    else if (outcome) this.#attempt.deferLate(deferred)
    else this.#task.defer(deferred)
  }

  prompt<Result>(callback: (context: { signal: AbortSignal }) => Result): Promise<Answer<Result>> {
    return this.#factory.prompt(this.#task, callback) as Promise<Answer<Result>>
  }

  blocking<Result>(callback: () => Result): Result {
    this.#task.expectBlocking()
    return runBlocking(this.#factory.journal.clock, callback)
  }

  share(): Handle {
    return this.#task.node.share()
  }

  task<Result>(
    name: string,
    callback: (task: Task) => Result,
    options?: TaskOptions,
  ): Promise<Awaited<Result>> {
    return this.#factory.task(this.#task, name, callback, options) as Promise<Awaited<Result>>
  }

  start(name: string, options?: TaskOptions): Task {
    return this.#factory.start(this.#task, name, options)
  }

  declare map: TaskMethods['map']
  declare steps: TaskMethods['steps']
  declare track: TaskMethods['track']
  declare debug: Task['debug']
  declare info: Task['info']
  declare success: Task['success']
  declare warn: Task['warn']
  declare error: Task['error']

  static {
    const add = (name: string, value: (this: TaskHandle, ...args: unknown[]) => unknown): void => {
      setHidden(TaskHandle.prototype, name, value)
    }
    for (const helper of ['map', 'steps', 'track'] as const) {
      add(helper, function (...args) {
        return this.#factory.help(helper, this.#task, args)
      })
    }
    for (const level of ['debug', 'info', 'success', 'warn', 'error'] satisfies LineLevel[]) {
      add(level, function (...args) {
        this.#factory.log(this.#task, level, args)
      })
    }
    bindMethodsOnRead(TaskHandle.prototype, (value) => #task in value)
  }

  #set<Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
    if (this.#task.outcome) return
    target[key] = value
    this.#task.node.touch()
  }
}

function keepOwn(handle: TaskHandle, key: string, value: unknown): void {
  Object.defineProperty(handle, key, { value, writable: true, enumerable: true, configurable: true })
}
