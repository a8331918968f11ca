import { isPromiseLike } from '@gaugekit/gauge/internal/basics'
import type { Execution } from '../../exec/exec'
import type { Fields } from '../../records/entry'
import type { Outcome } from '../../work/work'
import { type Abort, abortAfter, abortOf } from '../contract/aborts'
import { outcomeOf } from '../contract/outcome'
import { Cancellation } from './cancellation'
import type { FailedAttempt, Scheduler, TaskKind, TaskObserver } from './collaborators'
import { EndedInside } from './ended-inside'
import type { Ending } from './ending'
import { isRoot, visibleParentOf } from './listing'
import { makeEnding, notifyParent } from './make-ending'
import { type Retrying, retryingAfter } from './retrying'
import { TaskNode } from './task-node'

/** docs/architecture.md has a diagram of these states. */
export type TaskState = 'waiting' | 'running' | 'closing' | 'retrying' | 'ended'

/** Who ended a task: its callback by settling, the user by a call such as `fail`, or the task tree. */
type EndedBy = 'callback' | 'program' | 'tree'

const NOTHING_INSIDE = new EndedInside()
const NO_TASKS: ReadonlySet<Task> = new Set()
const holders = new WeakMap<Execution, Task>()

/**
 * A task's life cycle. A task that has failed or stopped is `closing` until its commands and its clean-up have ended.
 */
export class Task {
  readonly id: number
  readonly kind: TaskKind
  readonly observer: TaskObserver<Task>
  /** The fields of the child reporter that started the task. */
  readonly fields: Fields | undefined
  readonly node: TaskNode = new TaskNode(this)
  readonly cancellation = new Cancellation()
  // The user's code assigns these, through the handle.
  name: string | undefined
  status: string | undefined
  summary: string | undefined
  /** A map or a list of steps sets this before its task joins the tree. */
  scheduler: Scheduler | undefined

  // Only this class writes the rest.
  state: TaskState = 'waiting'
  /** The root has none. */
  parent: Task | undefined
  /** The first outcome stands. It is known from the start of closing. */
  outcome: Outcome | undefined
  /** The task's error, or its reason for skipping. */
  cause: unknown
  ending: Ending | undefined
  startedAt: number | undefined
  retrying: Retrying | undefined
  /** The id of the top-level task or the retry in which this task began. Ids rise, so it also says when that was. */
  originId: number
  /** Skip the 50 ms delay: the task has a row already, or a blocking call in it would keep one from being drawn. */
  showAtOnce = false
  #endedBy: EndedBy | undefined
  #children: { waiting: Set<Task>; running: Set<Task> } | undefined
  #commands: Set<Execution> | undefined
  #inside: EndedInside | undefined
  #callback: Promise<unknown> | undefined
  #onEmpty: (() => void)[] | undefined
  #onEnd: (() => void)[] | undefined
  #endWait: (() => void) | undefined

  constructor(
    name: string | undefined,
    kind: TaskKind,
    observer: TaskObserver<Task>,
    fields: Fields | undefined,
  ) {
    this.id = this.originId = observer.nextId()
    this.name = name
    this.kind = kind
    this.observer = observer
    this.fields = fields
  }

  get waiting(): ReadonlySet<Task> {
    return this.#children?.waiting ?? NO_TASKS
  }

  /** The children that have begun and not ended. */
  get running(): ReadonlySet<Task> {
    return this.#children?.running ?? NO_TASKS
  }

  get hasCommands(): boolean {
    return Boolean(this.#commands?.size)
  }

  get abortedBy(): Abort | undefined {
    return this.cancellation.abortedBy
  }

  /** For reading. `openInside` is for adding to it. */
  get inside(): Readonly<EndedInside> {
    return this.#inside ?? NOTHING_INSIDE
  }

  openInside(): EndedInside {
    this.#inside ??= new EndedInside()
    return this.#inside
  }

  /** Where new work goes: this task, or else the nearest task above that is still running or that refuses new work. */
  get nearestRunningTask(): Task {
    const passesOn = !this.#refusesWork && (this.outcome || this.kind.role === 'map')
    return passesOn && this.parent ? this.parent.nearestRunningTask : this
  }

  /** Takes in a child that waits. */
  add(child: Task, weight: unknown): void {
    if (this.#refusesWork) child.refuse(this.abortedBy as Abort)
    else this.#join(child, weight)
  }

  /** Takes in a child that runs from now on. */
  start(child: Task, weight: unknown): void {
    child.state = 'running'
    child.node.beginOnJoining()
    this.add(child, weight)
  }

  /** Ends a task that is in no tree, and notifies nobody. */
  refuse(abort: Abort): void {
    this.state = 'ended'
    this.outcome = this.node.outcome = 'stopped'
    this.cancellation.abort(abort, false)
  }

  /** Starts a task that has waited. */
  begin(): void {
    if (this.state !== 'waiting') return
    // A task has had a row while it waited. A tracked loop has not, because it may never be read.
    this.showAtOnce ||= this.kind.role !== 'track'
    this.state = 'running'
    if (this.parent) this.parent.#place(this)
    this.#noteStart()
    this.node.begin()
    this.observer.began(this)
  }

  advance(amount: unknown): void {
    if (this.outcome) return
    this.node.numbers.add(amount)
    this.node.touch()
  }

  expectBlocking(): void {
    const isNew = !this.showAtOnce && !this.outcome
    this.showAtOnce = true
    this.parent?.expectBlocking()
    if (isNew && this.parent) this.node.changed()
  }

  /**
   * Runs `body`, ends the task with its result, and settles once the task has ended. `onError` is called before that
   * wait.
   */
  async run<Result>(body: () => Result, onError?: (error: unknown) => void): Promise<Awaited<Result>> {
    try {
      const result = await body()
      this.#settle(undefined)
      return result
    } catch (error) {
      onError?.(error)
      this.endByError(error)
      throw error
    } finally {
      if (this.state !== 'ended') await this.ended()
    }
  }

  /** Calls the user's callback, and remembers it while it runs, because clean-up has to wait for it. */
  call(callback: () => unknown): unknown {
    const result = callback()
    if (!isPromiseLike(result)) return result
    const running = Promise.resolve(result)
    const forget = (): void => {
      if (this.#callback === settled) this.#callback = undefined
    }
    const settled = running.then(forget, forget)
    this.#callback = settled
    return running
  }

  hold(command: Execution): void {
    const holder = this.abortedBy ? this : this.nearestRunningTask
    this.cancellation.isObserved = true
    holder.#takeCommand(command)
    const release = (): void => {
      const last = holders.get(command) as Task
      last.#commands?.delete(command)
      last.#proceedIfEmpty()
    }
    command.ended.then(release, release)
  }

  /** Aborts the task when the user's AbortSignal aborts. */
  follow(signal: AbortSignal | undefined): void {
    if (!signal || this.outcome) return
    const isPlan = this.scheduler !== undefined
    this.cancellation.isObserved ||= !isPlan
    this.cancellation.follow(signal, () => this.abort(abortOf(signal, isPlan)))
  }

  abort(abort: Abort, endsOnlyAttempt = false): void {
    if (!this.cancellation.abort(abort, endsOnlyAttempt)) return
    this.#endWait?.()
    this.scheduler?.aborted(abort.reason)
    this.abortInside(abort)
    if (this.kind.manual && !endsOnlyAttempt) this.end('stopped')
  }

  abortInside(abort: Abort): void {
    for (const command of this.#commands ?? []) command.abort(abort)
    for (const child of this.#unended()) if (!child.kind.isCleanUp) child.abort(abort)
  }

  /** Aborts and ends everything inside the task. A clean-up, or a list that has clean-up, ends by itself. */
  stopInside(cause: unknown): void {
    this.abort(abortAfter(cause))
    for (const child of this.#unended()) child.#stop()
  }

  /** The work inside the task that is still ending: aborted commands, closing tasks, and clean-up. */
  stillEnding(): Promise<unknown>[] {
    const commands = [...(this.#commands ?? [])].flatMap(({ isAborted, ended }) => (isAborted ? ended : []))
    const isLeaving = (child: Task): boolean =>
      Boolean(child.outcome || (child.abortedBy && child.scheduler?.hasCleanUp))
    return [
      ...commands,
      ...[...this.running].flatMap((child) => (isLeaving(child) ? child.ended() : child.stillEnding())),
    ]
  }

  /** Stops what a failed attempt has left running, and settles once that has ended. */
  closeAttempt(error: unknown): Promise<void> {
    this.abort(abortAfter(error), true)
    return new Promise((resolve) => this.#close(error, resolve))
  }

  /** Drops all that the attempt did, and gives the task a fresh signal. An abort ends the wait. */
  async waitToRetry(failure: FailedAttempt): Promise<void> {
    this.state = 'retrying'
    this.retrying = retryingAfter(failure, this.retrying?.attempt ?? 1, this.observer.clock.now())
    this.observer.willRetry(this, failure.error)
    this.originId = this.observer.nextId()
    this.status = this.summary = this.#inside = undefined
    this.cancellation.renew()
    this.node.restart()
    this.node.changed()
    await new Promise<void>((resolve) => {
      const cancel = this.observer.after(failure.delay, resolve)
      this.#endWait = () => resolve(cancel())
      this.#inheritAbort()
    })
    if (this.abortedBy) throw this.abortedBy.reason
    this.state = 'running'
    this.retrying = { ...this.retrying, attempt: this.retrying.attempt + 1 }
    this.node.changed()
  }

  endByError(error: unknown): void {
    this.#settle({ error })
  }

  end(outcome: Outcome, cause?: unknown, endedBy: EndedBy = 'tree'): void {
    if (this.outcome) return
    this.node.pollWorkers()
    this.outcome = outcome
    this.cause = cause
    this.#endedBy = endedBy
    this.cancellation.release()
    this.#close(cause, () => this.#finish())
  }

  ended(): Promise<void> {
    return new Promise((resolve) => {
      if (this.state === 'ended') resolve()
      else this.#onEnd = [...(this.#onEnd ?? []), resolve]
    })
  }

  /** Ends everything inside the task at once, without waiting, because the process is ending. */
  cutOffInside(abort: Abort | undefined): void {
    for (const child of this.#unended()) {
      const isWaiting = child.state === 'waiting'
      if (abort) child.abort(abort)
      child.cutOffInside(abort)
      child.end(isWaiting ? 'skipped' : 'stopped', isWaiting ? 'not run' : undefined)
    }
    this.#commands = undefined
    this.#proceedIfEmpty()
  }

  /** After a failure, code that is still running may start no new work. It may if the user called `fail` or `stop`. */
  get #refusesWork(): boolean {
    return this.#hasGoneWrong && this.#endedBy !== 'program' && !(this.kind.manual && this.parent)
  }

  get #hasGoneWrong(): boolean {
    return this.outcome === 'failed' || this.outcome === 'stopped'
  }

  #unended(): Task[] {
    return this.#children ? [...this.running, ...this.waiting].sort((a, b) => a.id - b.id) : []
  }

  #join(child: Task, weight: unknown): void {
    const isStarting = child.state === 'running' && child.startedAt === undefined
    child.parent = this
    this.#place(child)
    if (isStarting) child.#noteStart()
    this.node.hasWeights ||= weight !== undefined
    this.node.add(child.node, weight)
    if (isStarting) this.observer.began(child)
    child.#inheritAbort()
  }

  /** Puts a child in the set for its state. */
  #place(child: Task): void {
    this.#children ??= { waiting: new Set(), running: new Set() }
    const { waiting, running } = this.#children
    waiting.delete(child)
    if (child.state === 'ended' || child.parent !== this) running.delete(child)
    else (child.state === 'waiting' ? waiting : running).add(child)
  }

  #noteStart(): void {
    const parent = visibleParentOf(this)
    if (!isRoot(parent)) this.originId = parent.originId
    this.startedAt = this.observer.clock.now()
  }

  #inheritAbort(): void {
    if (this.parent?.abortedBy && !this.kind.isCleanUp) this.abort(this.parent.abortedBy)
  }

  #takeCommand(command: Execution): void {
    holders.set(command, this)
    this.#commands ??= new Set()
    this.#commands.add(command)
    if (this.abortedBy) command.abort(this.abortedBy)
  }

  #stop(): void {
    if (this.scheduler?.hasCleanUp || (this.kind.isCleanUp && !this.parent?.outcome)) return
    if (this.state === 'waiting') this.end('skipped', 'not run')
    else this.end('stopped')
  }

  #settle(failure: { error: unknown } | undefined): void {
    if (this.outcome) return
    const { abortFromOutside: abort, isObserved: observesAbort } = this.cancellation
    const error = failure?.error
    // A run also gets the errors of the tasks that its callback starts on the reporter.
    const hasReceived =
      this.inside.hasStoppedBy(error) || (this.kind.role === 'run' && this.parent?.inside.hasStoppedBy(error))
    const isStopReason = hasReceived || (abort?.isShared && error === abort.reason)
    if (failure && isStopReason) this.parent?.openInside().noteStopReason(error)
    this.node.pollWorkers()
    const { rounded: done, total } = this.node.numbers
    const isComplete = total ? done >= total : undefined
    this.end(outcomeOf(failure, { abort, observesAbort, isComplete, isStopReason }), error, 'callback')
  }

  /** Stops or hands over the work inside the task, and calls back once none is left. */
  #close(cause: unknown, onEmpty: () => void): void {
    const goesWell = this.outcome === 'done' || this.outcome === 'skipped'
    this.state = 'closing'
    if (goesWell) this.#handOver()
    else this.stopInside(cause)
    this.#onEmpty = [...(this.#onEmpty ?? []), onEmpty]
    this.#proceedIfEmpty()
  }

  /** What still runs in a task that has succeeded goes on below the nearest task that still runs. */
  #handOver(): void {
    if (!this.#children && !this.#commands) return
    const heir = (this.parent as Task).nearestRunningTask
    for (const command of this.#commands ?? []) heir.#takeCommand(command)
    this.#commands = undefined
    for (const child of this.#unended().filter(({ outcome }) => !outcome)) {
      child.node.link = undefined
      heir.#join(child, undefined)
      this.#place(child)
      if (heir.state === 'closing') child.#stop()
    }
  }

  #proceedIfEmpty(): void {
    const callbacks = this.#onEmpty
    if (!callbacks || this.hasCommands || this.running.size + this.waiting.size > 0) return
    this.#onEmpty = undefined
    this.node.commands?.flush()
    if (this.#callback && this.abortedBy) {
      const abandoned = { settled: this.#callback, since: this.observer.clock.now() }
      for (let above = this.parent; above; above = above.parent) above.scheduler?.expect?.(abandoned)
    }
    for (const callback of callbacks) callback()
  }

  /** Every task ends here, once. */
  #finish(): void {
    const parent = this.parent as Task
    this.state = 'ended'
    parent.#place(this)
    this.node.end(this.outcome as Outcome, this.cause, this.#endedBy === 'callback')
    this.ending = makeEnding(this)
    notifyParent(this, this.ending)
    this.observer.ended(this)
    // The scheduler holds a map's results.
    this.scheduler = this.#inside = undefined
    this.node.release()
    for (const callback of this.#onEnd ?? []) callback()
    parent.#proceedIfEmpty()
  }
}
