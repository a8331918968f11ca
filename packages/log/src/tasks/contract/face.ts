import type { Group } from '../../work/group'
import type { Work } from '../../work/work'
import type { AttemptOptions } from './types'

export type Role = 'run' | 'task' | 'map' | 'member' | 'steps' | 'step' | 'track'

/** What is settled when a task is made. */
export interface TaskKind {
  readonly role: Role
  /** With false, success leaves no line. With true on a map, its members are listed. */
  readonly keep?: boolean | undefined
  /** No callback will end the task, so an abort stops it at once. */
  readonly manual?: boolean | undefined
  /** A member's place in its map. */
  readonly index?: number | undefined
  /** A step with `when`. It is meant for after an abort, so none reaches it from above. */
  readonly isCleanUp?: boolean | undefined
}

/** Work that `track` counts on. */
export interface Counted extends Work {
  advance(amount: number): void
}

/** Why a task's signal has aborted. */
export interface Abort {
  reason: unknown
  /** The program's own signal, a failure elsewhere, a time limit, or the end of the process. */
  by: 'program' | 'failure' | 'timeout' | 'interrupt'
  /** The signal that the process got. */
  signal?: NodeJS.Signals | undefined
  /** The work whose own `timeout` ran out. That work fails, and the work inside it stops. */
  timedOut?: Work | undefined
}

/** Whoever starts a group's members. */
export interface Scheduler {
  aborted(reason: unknown): void
  /** The first few members that a waiting one needs, and how many there are. */
  awaitedBy?: ((index: number) => { names: string[]; count: number } | undefined) | undefined
}

/** A group, with what a face adds if its tasks have signals. */
export interface TaskGroup extends Group {
  readonly abortedBy?: Abort | undefined
  /** Where new work goes, once this group has ended. */
  readonly open?: Group
  abort?(abort: Abort): void
  useScheduler?(scheduler: Scheduler): void
}

/** Runs a callback for a task under its time limit. It is given the task's handle. */
export type Attempts = (work: TaskGroup, run: (task: object) => unknown) => Promise<unknown>

/** How a face makes work of its own kind. A callback gets the `owner` of its group as its task. */
export interface Face {
  group(name: string | undefined, kind: TaskKind): TaskGroup
  /** The logger's helpers ignore the options that only the reporter has. */
  readonly isReporter?: true
  /** Checks the options, and gives nothing if they ask for nothing. */
  attemptsFor?(options: AttemptOptions): Attempts | undefined
  counter(name: string | undefined, total: number, unit: string | undefined): Counted
}
