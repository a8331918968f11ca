import { isPromiseLike } from '@gaugekit/gauge/internal/basics'
import { toText } from '@gaugekit/gauge/internal/text'
import type { Execution } from '../../exec/exec'
import type { Fields } from '../../records/entry'
import { checkDepth } from '../../work/depth'
import type { Outcome } from '../../work/work'
import { type Abort, abortAfter, abortOf } from '../contract/aborts'
import { takeAskedOf } from './asked-of'
import { Cancellation } from './cancellation'
import { CleanUp, type Deferred, failIfLoopRunsEmpty } from './clean-up'
import type { FailedAttempt, Scheduler, TaskObserver } from './collaborators'
import { waitForEarlierWork, watchAbortedCallbacks, watchForStuckCallbacks } from './earlier-work'
import { EndedInside } from './ended-inside'
import type { Ending } from './ending'
import { HeldCommands } from './held-commands'
import { judgeCallback } from './judge-callback'
import { type TaskKind, TRAITS, type Traits } from './kinds'
import { isRoot, visibleParentOf } from './listing'
import { makeEnding, notifyParent } from './make-ending'
import { type Retrying, retryingAfter } from './retrying'
import { RunningCallback } from './running-callback'
import { Subtasks } from './subtasks'
import { TaskCallbacks } from './task-callbacks'
import { TaskNode } from './task-node'
import type { TaskState, TaskView } from './task-view'

/** Who ended a task: its callback by settling, the user by a call such as `fail`, or the task tree. */
type EndedBy = 'callback' | 'program' | 'tree'

const NOTHING_INSIDE = new EndedInside()
const NO_TASKS: ReadonlySet<TaskCore> = new Set()

/**
 * A task's life cycle. A task that has failed or stopped is `closing` until its commands and its clean-up have ended.
 */
export class TaskCore implements TaskView {
  readonly id: number
  readonly kind: TaskKind
  readonly observer: TaskObserver<TaskCore>
  /** The fields of the child reporter that started the task. */
  readonly fields: Fields | undefined
  readonly node: TaskNode = new TaskNode(this)
  readonly cancellation = new Cancellation()
  // The user's code assigns these, through the handle.
  name: string | undefined
  status: string | undefined
  summary: string | undefined
  /** The object that the user's code has for the latest attempt. */
  handle: object | undefined
  /** A map or a list sets this before its task joins the tree. */
  scheduler: Scheduler | undefined

  /** When the `timeout` of the present attempt runs out, on the reporter's clock. */
  deadline = Infinity

  #state: TaskState = 'waiting'
  #parent: TaskCore | undefined
  #outcome: Outcome | undefined
  #cause: unknown
  #ending: Ending | undefined
  #startedAt: number | undefined
  #retrying: Retrying | undefined
  #originId: number
  #showAtOnce = false
  #isHurried = false
  #endedBy: EndedBy | undefined
  #children: Subtasks<TaskCore> | undefined
  /** Is there once a command has run in the task, at any depth. */
  #commands: HeldCommands | undefined
  #inside: EndedInside | undefined
  readonly #callbacks = new TaskCallbacks()
  #cleanUp: CleanUp | undefined
  /** The task's promise rejects with this, even though its callback has returned. */
  #lateFailure: { error: unknown } | undefined
  #onEmpty: (() => void)[] | undefined
  #onEnd: (() => void)[] | undefined
  #endWait: (() => void) | undefined

  constructor(
    name: string | undefined,
    kind: TaskKind,
    observer: TaskObserver<TaskCore>,
    fields: Fields | undefined,
  ) {
    this.id = this.#originId = observer.nextId()
    this.name = name
    this.kind = kind
    this.observer = observer
    this.fields = fields
  }

  get state(): TaskState {
    return this.#state
  }

  get parent(): TaskCore | undefined {
    return this.#parent
  }

  get outcome(): Outcome | undefined {
    return this.#outcome
  }

  /** The task's error, or its reason for skipping. */
  get cause(): unknown {
    return this.#cause
  }

  get ending(): Ending | undefined {
    return this.#ending
  }

  get startedAt(): number | undefined {
    return this.#startedAt
  }

  get retrying(): Retrying | undefined {
    return this.#retrying
  }

  /** The id of the top-level task or the retry in which this task began. Ids rise, so it also says when that was. */
  get originId(): number {
    return this.#originId
  }

  get showAtOnce(): boolean {
    return this.#showAtOnce
  }

  /** A time limit has run out or the process is ending, so clean-up does not wait for ever for a callback. */
  get isHurried(): boolean {
    return this.#isHurried
  }

  get traits(): Traits {
    return TRAITS[this.kind.role]
  }

  get waiting(): ReadonlySet<TaskCore> {
    return this.#children?.waiting ?? NO_TASKS
  }

  get running(): ReadonlySet<TaskCore> {
    return this.#children?.running ?? NO_TASKS
  }

  get hasCommands(): boolean {
    return this.#commands?.isEmpty === false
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

  /** The user's code has ended the task, by a call such as `fail`. */
  get wasEndedByUser(): boolean {
    return this.#endedBy === 'program'
  }

  get hasGoneWell(): boolean {
    return this.#outcome === 'done' || this.#outcome === 'skipped'
  }

  get cleanUp(): CleanUp {
    this.#cleanUp ??= new CleanUp(this)
    return this.#cleanUp
  }

  /** The error that stands for a task that has failed or stopped without throwing one. */
  get error(): unknown {
    if (this.#outcome !== 'failed') return this.abortedBy?.reason
    return this.#cause ?? new Error(`${toText(this.name) || this.traits.noun} failed`)
  }

  /** Where new work goes: this task, or else the nearest task above that is still running or that refuses new work. */
  get nearestRunningTask(): TaskCore {
    const passesOn = !this.#refusesWork && (this.#outcome || this.traits.countsMembers)
    return passesOn && this.#parent ? this.#parent.nearestRunningTask : this
  }

  /** Takes in a child that waits. */
  add(child: TaskCore, weight: unknown): void {
    const isDeferred = child.kind.isCleanUp && !child.traits.isScheduled
    const isTooLate = this.#refusesWork || (child.traits.isRefusedAfterAbort && this.abortedBy !== undefined)
    if (isDeferred || !isTooLate) {
      this.#join(child, weight)
      return
    }
    child.refuse(this.abortedBy as Abort)
    // The line for a refused list stands for its steps too.
    if (!child.traits.holdsUpList) this.observer.refused(this, child.name)
  }

  /** Takes in a child that runs from now on. */
  start(child: TaskCore, weight: unknown): void {
    child.#state = 'running'
    child.node.beginOnJoining()
    this.add(child, weight)
  }

  /** Ends a task that is in no tree, and notifies nobody. */
  refuse(abort: Abort): void {
    this.#state = 'ended'
    this.#outcome = this.node.outcome = 'stopped'
    this.cancellation.abort(abort, false)
  }

  /** Starts a task that has waited. */
  begin(): void {
    if (this.#state !== 'waiting') return
    // A task has had a row while it waited. A tracked loop has not, because it may never be read.
    this.#showAtOnce ||= !this.traits.followsLoop
    this.#state = 'running'
    if (this.#parent) this.#parent.#children?.place(this)
    this.#noteStart()
    this.node.begin()
    this.observer.began(this)
  }

  advance(amount: unknown): void {
    if (this.#outcome) return
    this.node.numbers.add(amount)
    this.node.touch()
  }

  /** Counts the warnings and errors that are logged while the task runs. */
  noteLine(level: string): void {
    if ((level === 'warn' || level === 'error') && !this.#outcome)
      this.openInside().noteWarning(level === 'error')
  }

  expectBlocking(): void {
    const isNew = !this.#showAtOnce && !this.#outcome
    this.#showAtOnce = true
    this.#parent?.expectBlocking()
    if (isNew && this.#parent) this.node.changed()
  }

  /**
   * Runs `body`, ends the task with its result, and settles once the task has ended. `onError` is called before that
   * wait.
   */
  async run<Result>(body: () => Result, onError?: (error: unknown) => void): Promise<Awaited<Result>> {
    let result: Awaited<Result>
    try {
      result = await body()
      this.#settle(undefined)
    } catch (error) {
      onError?.(error)
      this.endByError(error)
      throw error
    } finally {
      if (this.#state !== 'ended') await this.ended()
    }
    if (!this.#lateFailure) return result
    onError?.(this.#lateFailure.error)
    throw this.#lateFailure.error
  }

  /** Calls the user's callback, and remembers it while it runs, because clean-up has to wait for it. */
  call(callback: () => unknown, isCondition = false): unknown {
    const result = callback()
    if (!isPromiseLike(result)) return result
    const running = new RunningCallback(result, this, this.#earliestDeadline, isCondition)
    this.#callbacks.setOwn(running)
    if (this.kind.isCleanUp) failIfLoopRunsEmpty(this, running)
    // The callback may have aborted its own task before it returned its promise.
    if (this.abortedBy && this.#cleanUp?.isPending) watchAbortedCallbacks(this)
    // The callback may have ended its task before it returned its promise.
    if (this.#state === 'ended' && this.#parent) {
      this.#leaveCallback()
      this.#callbacks.passAbandonedTo(this.#parent.#callbacks)
    }
    return running.result
  }

  /** Registers clean-up on a task that has not ended. */
  defer(deferred: Deferred): void {
    this.cleanUp.add(deferred)
    if (this.#state === 'closing') this.#startCleanUp()
    else if (this.#isHurried) watchForStuckCallbacks(this)
    else if (this.abortedBy) watchAbortedCallbacks(this)
  }

  /** Runs clean-up that has missed its task's end, below the nearest task that can still wait for it. */
  async runLate(deferred: Deferred, turn?: Promise<void>): Promise<void> {
    if (this.#state === 'ended' && this.#parent) return this.#parent.runLate(deferred, turn)
    // The clean-up's own line shows its error, and no promise is left to reject.
    await deferred.run(this, turn).catch(() => {})
  }

  hold(command: Execution): void {
    const holder = this.abortedBy ? this : this.nearestRunningTask
    this.cancellation.isObserved = true
    holder.#takeCommand(command)
  }

  /** Aborts the task when the user's AbortSignal aborts. With `isShared`, any callback in the task may hold that signal. */
  follow(signal: AbortSignal | undefined, isShared = false): void {
    if (!signal || this.#outcome) return
    this.cancellation.isObserved ||= !isShared
    this.cancellation.follow(signal, () => this.abort(abortOf(signal, isShared)))
  }

  abort(abort: Abort, endsOnlyAttempt = false): void {
    const isFirst = this.cancellation.abort(abort, endsOnlyAttempt)
    const hurries = !this.#isHurried && (abort.by === 'timeout' || abort.by === 'interrupt')
    if (!isFirst && !hurries) return
    this.#isHurried ||= hurries
    this.#endWait?.()
    if (isFirst) this.scheduler?.aborted?.(abort.reason)
    this.abortInside(abort)
    if (this.kind.manual && !endsOnlyAttempt) this.end('stopped')
    if (!this.#cleanUp?.isPending) return
    if (hurries || this.#callbacks.own?.isCondition) watchForStuckCallbacks(this)
    else watchAbortedCallbacks(this)
  }

  abortInside(abort: Abort): void {
    this.#commands?.abort(abort)
    for (const child of this.#unended()) if (!child.kind.isCleanUp) child.abort(abort)
  }

  /** Aborts and ends everything inside the task. A clean-up, or a list that has clean-up, ends by itself. */
  stopInside(cause: unknown): void {
    this.abort(abortAfter(cause))
    for (const child of this.#unended()) child.#stop()
  }

  /** The work inside the task that is still ending: aborted commands, closing tasks, and clean-up. */
  stillEnding(): Promise<unknown>[] {
    const isLeaving = (child: TaskCore): boolean =>
      Boolean(child.#outcome || child.kind.isCleanUp || (child.abortedBy && child.#cleanUp?.isPending))
    return [
      ...(this.#commands?.ending ?? []),
      ...[...this.running].flatMap((child) => (isLeaving(child) ? child.ended() : child.stillEnding())),
    ]
  }

  /** The callbacks in the task that should be ending, innermost first: those that were aborted, and the task's own. */
  abortedCallbacks(): RunningCallback[] {
    const inside = [...this.running].flatMap((child) => child.abortedCallbacks())
    const own = this.abortedBy || this.#state === 'closing' ? this.#callbacks.own : undefined
    return [...this.#callbacks.abandoned, ...inside, ...(own && !own.isOver ? [own] : [])]
  }

  /** Stops what a failed attempt has left running, and settles once that has ended and has been cleaned up. */
  async closeAttempt(error: unknown): Promise<void> {
    this.abort(abortAfter(error), true)
    await new Promise<void>((resolve) => this.#close(error, resolve))
    // A callback whose command was just ended is likely to be in a `finally`, which must not overlap the next attempt.
    if (!this.#commands || !this.#callbacks.hasAbandoned || this.#outcome) return
    this.#isHurried = true
    await waitForEarlierWork(this)
  }

  /** Drops all that the attempt did, and gives the task a fresh signal. An abort ends the wait. */
  async waitToRetry(failure: FailedAttempt): Promise<void> {
    this.#state = 'retrying'
    this.#retrying = retryingAfter(failure, this.#retrying?.attempt ?? 1, this.observer.clock.now())
    this.observer.willRetry(this, failure.error)
    this.#originId = this.observer.nextId()
    this.status = this.summary = this.#inside = undefined
    this.cancellation.renew()
    this.#isHurried = false
    this.#cleanUp = undefined
    this.node.restart()
    this.node.changed()
    await new Promise<void>((resolve) => {
      const cancel = this.observer.after(failure.delay, resolve)
      this.#endWait = () => resolve(cancel())
      this.#inheritAbort()
    })
    // Clean-up that came late, during the wait, must not undo the next attempt.
    for (let late = this.#runningCleanUps; late.length > 0; late = this.#runningCleanUps)
      await Promise.all(late.map((cleanUp) => cleanUp.ended()))
    if (this.abortedBy) throw this.abortedBy.reason
    this.#state = 'running'
    this.#retrying = { ...this.#retrying, attempt: this.#retrying.attempt + 1 }
    this.node.changed()
  }

  endByError(error: unknown): void {
    this.#settle({ error })
  }

  end(outcome: Outcome, cause?: unknown, endedBy: EndedBy = 'tree'): void {
    if (this.#outcome) return
    this.node.pollWorkers()
    this.#outcome = outcome
    this.#cause = cause
    this.#endedBy = endedBy
    if (this.kind.isCleanUp && !this.abortedBy) this.#moveWork(takeAskedOf)
    this.#close(cause, () => this.#finish())
  }

  ended(): Promise<void> {
    return new Promise((resolve) => {
      this.#onEnd ??= []
      if (this.#state === 'ended') resolve()
      else this.#onEnd.push(resolve)
    })
  }

  /** Ends everything inside the task at once, without waiting, because the process is ending. */
  cutOffInside(abort: Abort | undefined): void {
    const hasFailed = abort !== undefined || this.#hasGoneWrong
    for (const { name, onlyOnFailure } of this.#cleanUp?.cancel() ?? [])
      if (hasFailed || !onlyOnFailure) this.observer.refused(this, name)
    for (const child of this.#unended()) {
      const isWaiting = child.#state === 'waiting'
      if (abort) child.abort(abort)
      child.cutOffInside(abort)
      child.end(isWaiting ? 'skipped' : 'stopped', isWaiting ? 'not run' : undefined)
    }
    this.#commands?.clear()
    this.#proceedIfEmpty()
  }

  /** After a failure, code that is still running may start no new work. It may if the user called `fail` or `stop`. */
  get #refusesWork(): boolean {
    const isFromStart = this.kind.manual && !isRoot(this)
    return this.#hasGoneWrong && !this.wasEndedByUser && !isFromStart
  }

  /** A time limit also bounds the work inside its task, except clean-up. */
  get #earliestDeadline(): number {
    return this.#parent && !this.kind.isCleanUp
      ? Math.min(this.deadline, this.#parent.#earliestDeadline)
      : this.deadline
  }

  get #runningCleanUps(): TaskCore[] {
    return [...this.running].filter(({ kind }) => kind.isCleanUp)
  }

  get #hasGoneWrong(): boolean {
    return this.#outcome === 'failed' || this.#outcome === 'stopped'
  }

  #unended(): TaskCore[] {
    return this.#children?.all ?? []
  }

  #join(child: TaskCore, weight: unknown): void {
    // A child that is too deep must be refused before the task begins to wait for it.
    checkDepth(this.node, child.node)
    const isStarting = child.#state === 'running' && child.#startedAt === undefined
    if (child.#parent) child.#parent.#children?.remove(child)
    child.#parent = this
    this.#children ??= new Subtasks()
    this.#children.place(child)
    if (isStarting) child.#noteStart()
    this.node.addSubtask(child.node, weight)
    if (isStarting) this.observer.began(child)
    child.#inheritAbort()
  }

  #noteStart(): void {
    const parent = visibleParentOf(this)
    if (!isRoot(parent)) this.#originId = parent.originId
    this.#startedAt = this.observer.clock.now()
  }

  #inheritAbort(): void {
    if (!this.#parent?.abortedBy || this.kind.isCleanUp) return
    this.abort(this.#parent.abortedBy)
    this.#isHurried ||= this.#parent.isHurried
  }

  #takeCommand(command: Execution): void {
    this.#openCommands().take(command)
    if (this.abortedBy) command.abort(this.abortedBy)
  }

  #openCommands(): HeldCommands {
    if (this.#parent && !this.#commands) this.#parent.#openCommands()
    this.#commands ??= new HeldCommands(() => this.#proceedIfEmpty())
    return this.#commands
  }

  #stop(): void {
    const isWaitingInVain = this.#state === 'waiting' && this.#parent?.outcome
    if (this.#cleanUp?.stepsLeft || (this.kind.isCleanUp && !isWaitingInVain)) return
    if (this.#state === 'waiting') this.end('skipped', 'not run')
    else this.end('stopped')
  }

  #settle(failure: { error: unknown } | undefined): void {
    if (!this.#outcome) this.end(judgeCallback(this, failure), failure?.error, 'callback')
  }

  /** Stops or hands over the work inside the task, and calls back once none is left. */
  #close(cause: unknown, onEmpty: () => void): void {
    this.#state = 'closing'
    if (!this.hasGoneWell) this.stopInside(cause)
    this.#onEmpty = [...(this.#onEmpty ?? []), onEmpty]
    this.#startCleanUp()
    if (this.hasGoneWell && !this.#cleanUp?.isRunning) this.#handOver()
    this.#proceedIfEmpty()
  }

  #startCleanUp(): void {
    const cleanUp = this.#cleanUp
    if (!cleanUp?.hasDeferred || cleanUp.isRunning) return
    cleanUp.isRunning = true
    void cleanUp.runDeferred(!this.hasGoneWell).then((failure) => {
      if (!cleanUp.isRunning) return
      cleanUp.isRunning = false
      if (failure && this.hasGoneWell) {
        this.#outcome = 'failed'
        this.#cause = failure.error
        this.#lateFailure = failure
      } else if (cleanUp.hasRolledBack && this.#outcome && !this.wasEndedByUser) {
        // Work that has been rolled back must not look like a success to its caller.
        this.#lateFailure = { error: this.error }
      }
      this.#close(this.#cause, () => {})
    })
  }

  /** What still runs in a task that has succeeded goes on below the nearest task that still runs. */
  #handOver(): void {
    if (!this.#children && !this.#commands) return
    const heir = (this.#parent as TaskCore).nearestRunningTask
    this.#moveWork(() => heir)
  }

  /** Moves each running command and subtask to the task that `heirOf` names for it, if it names one. */
  #moveWork(heirOf: (work: TaskCore | Execution) => TaskCore | undefined): void {
    for (const command of this.#commands?.all ?? []) {
      const heir = heirOf(command)
      if (heir) heir.#takeCommand(command)
    }
    for (const child of this.#unended().filter(({ outcome }) => !outcome)) {
      const heir = heirOf(child)
      if (!heir) continue
      child.node.link = undefined
      heir.#join(child, undefined)
      if (heir.state === 'closing') child.#stop()
    }
  }

  #proceedIfEmpty(): void {
    const callbacks = this.#onEmpty
    if (
      !callbacks ||
      this.hasCommands ||
      this.running.size + this.waiting.size > 0 ||
      this.#cleanUp?.isRunning
    )
      return
    this.#onEmpty = undefined
    this.node.childProcesses?.flush()
    this.#leaveCallback()
    for (const callback of callbacks) callback()
  }

  /** The task or its attempt is over. Its callback still matters only if it was aborted. */
  #leaveCallback(): void {
    // A step that has called `fail` or `stop` must not hold up its list for ever.
    const isLate = this.#isHurried || (this.traits.holdsUpList && this.wasEndedByUser)
    if (this.abortedBy) this.#callbacks.abandonOwn(this.observer.clock.now(), isLate)
    else this.#callbacks.setOwn(undefined)
  }

  /** Every task ends here, once. */
  #finish(): void {
    const parent = this.#parent as TaskCore
    this.#state = 'ended'
    this.cancellation.release()
    parent.#children?.remove(this)
    parent.node.noteEndedSubtask()
    this.#callbacks.passAbandonedTo(parent.#callbacks)
    this.node.end(this.#outcome as Outcome, this.#cause, this.#endedBy === 'callback')
    this.#ending = makeEnding(this)
    notifyParent(this, this.#ending)
    this.observer.ended(this)
    // The scheduler holds a map's results.
    this.scheduler = this.#inside = undefined
    this.node.release()
    for (const callback of this.#onEnd ?? []) callback()
    parent.#proceedIfEmpty()
  }
}
