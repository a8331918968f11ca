import { isPromiseLike } from '@gaugekit/gauge/internal/basics'
import type { Deferred } from './clean-up'
import { afterGrace, GRACE_MS } from './grace'
import type { TaskCore } from './task-core'

/** A late clean-up whose task has joined the tree, and waits for its turn. */
interface Queued {
  begin(): void
  ended: Promise<void>
}

/**
 * One call of a task's callback. The callback may outlive its attempt, and register clean-up even then. Such a late
 * clean-up waits for the callback, which is about to make the change that the clean-up undoes.
 */
export class TaskAttempt {
  /** From 1. */
  readonly number: number
  readonly #task: TaskCore
  /** Ids rise, so a retry with a higher id came after this attempt began. */
  readonly #id: number
  #isCalling = false
  #onSettled: (() => void)[] | undefined
  #queued: Queued[] | undefined
  #lastTurn: Promise<void> | undefined

  constructor(task: TaskCore) {
    this.number = task.retrying?.attempt ?? 1
    this.#task = task
    this.#id = Math.max(task.id, task.originId)
  }

  /** The callback has begun and has not settled, whether or not anything still waits for it. */
  get isCalling(): boolean {
    return this.#isCalling
  }

  call(callback: () => unknown): unknown {
    let promise: Promise<unknown> | undefined
    this.#isCalling = true
    try {
      const result = callback()
      if (isPromiseLike(result)) promise = Promise.resolve(result)
      return promise ?? result
    } finally {
      const settle = (): void => this.#settle()
      if (promise) promise.then(settle, settle)
      else settle()
    }
  }

  /** Registers clean-up after the attempt has failed or ended. */
  deferLate(deferred: Deferred): void {
    const task = this.#task
    const retried = deferred.onlyOnFailure ? this.#retriedSince() : undefined
    if (deferred.onlyOnFailure && (retried ?? task).hasGoneWell) {
      if (retried) task.observer.passedOver(deferred.name)
    } else if (retried?.state === 'running') {
      // The later attempt may make the same files, and they must stay if it succeeds.
      retried.defer({ ...this.#afterCallback(deferred), isFromEarlierAttempt: true })
    } else if (task.outcome && task.state === 'closing') {
      task.defer(this.#afterCallback(deferred))
    } else if (this.#isCalling || this.#queued) {
      this.#enqueue(deferred)
    } else {
      void task.runLate(deferred)
    }
  }

  /**
   * The task that has retried since this attempt began: this attempt's own task, or one above it. Of several, it is the
   * outermost. A success ends the search, because a retry further out does not undo that success.
   */
  #retriedSince(): TaskCore | undefined {
    let retried: TaskCore | undefined
    for (let task: TaskCore | undefined = this.#task; task; task = task.parent) {
      if (task.retrying && task.originId > this.#id) retried = task
      if ((retried ?? this.#task).hasGoneWell) break
    }
    return retried
  }

  /** For a clean-up that joins a task's own list, which gives it its turn. */
  #afterCallback(deferred: Deferred): Deferred {
    const { clock } = this.#task.observer
    const limit = clock.now() + GRACE_MS
    return { ...deferred, run: (parent) => deferred.run(parent, this.#waitForCallback(limit - clock.now())) }
  }

  /** The clean-up's task starts now, so that the tasks above it and the end of the process wait for it. */
  #enqueue(deferred: Deferred): void {
    let begin = (): void => {}
    const turn = new Promise<void>((resolve) => {
      begin = resolve
    })
    if (!this.#queued) {
      this.#queued = []
      this.#lastTurn = this.#giveTurns(this.#queued, this.#lastTurn)
    }
    this.#queued.push({ begin, ended: this.#task.runLate(deferred, turn) })
  }

  /** Like all clean-ups, the late ones run last first and one at a time. */
  async #giveTurns(queued: Queued[], earlierTurns: Promise<void> | undefined): Promise<void> {
    await this.#waitForCallback(GRACE_MS)
    this.#queued = undefined
    await earlierTurns
    for (const { begin, ended } of queued.reverse()) {
      begin()
      await ended
    }
  }

  #waitForCallback(limit: number): Promise<void> {
    if (!this.#isCalling) return Promise.resolve()
    return new Promise((resolve) => {
      const cancel = afterGrace(this.#task.observer, limit, resolve)
      this.#onSettled ??= []
      this.#onSettled.push(cancel, resolve)
    })
  }

  #settle(): void {
    this.#isCalling = false
    for (const callback of this.#onSettled ?? []) callback()
    this.#onSettled = undefined
  }
}
