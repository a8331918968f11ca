import type { Clock } from '@gaugekit/gauge/internal/process'
import type { RunningCallback } from './running-callback'

/** What a map or a list of steps tells its own task. */
export interface Scheduler {
  aborted?(reason: unknown): void
  /** The names of the members that are expected to run, if they are known. `ranBefore` is for those that may not. */
  namesAhead(ranBefore: (name: unknown) => boolean): unknown[] | undefined
  /** The first few members that a waiting member needs, and the number of them. */
  awaitedBy?: ((index: number) => { names: string[]; count: number } | undefined) | undefined
}

export interface FailedAttempt {
  error: unknown
  /** How many there may be in all. */
  attempts: number
  /** Milliseconds until the next. */
  delay: number
}

/** What a task needs of its reporter: the time, an id, and someone to notify. Nothing comes back from a notification. */
export interface TaskObserver<Task> {
  readonly clock: Clock
  /** Starts a timer that keeps the process alive. Returns the function that cancels it. */
  after(delay: number, callback: () => void): () => void
  nextId(): number
  began(task: Task): void
  willRetry(task: Task, error: unknown): void
  ended(task: Task): void
  /** Callbacks have ignored their abort for some seconds, and clean-up waits for them. */
  stillWaiting(callbacks: RunningCallback[]): void
  /** Callbacks have not settled in their time, and are no longer waited for. */
  gaveUp(callbacks: RunningCallback[]): void
  /** The `'failure'` clean-up with this name came from an earlier attempt, and a later attempt has succeeded. */
  passedOver(name: string): void
  /** A prompt is still open, some time after the end of stdin. */
  stdinEnded(): void
  /** Work with this name was asked of the task, and will not run. */
  refused(task: Task, name: unknown): void
}
