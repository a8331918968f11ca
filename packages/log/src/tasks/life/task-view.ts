import type { Outcome, Work } from '../../work/work'
import type { Scheduler } from './collaborators'
import type { EndedInside } from './ended-inside'
import type { Ending } from './ending'
import type { TaskKind, Traits } from './kinds'
import type { Retrying } from './retrying'
import type { TaskNode } from './task-node'

/** docs/architecture.md has a diagram of these states. */
export type TaskState = 'waiting' | 'running' | 'closing' | 'retrying' | 'ended'

/** What may be read of a task. The display gets only this, so it cannot change a task's life. */
export interface TaskView {
  readonly id: number
  readonly kind: TaskKind
  readonly traits: Traits
  readonly name: string | undefined
  readonly status: string | undefined
  readonly state: TaskState
  /** The root has none. */
  readonly parent: TaskView | undefined
  readonly waiting: ReadonlySet<TaskView>
  /** The subtasks that have begun and not ended. */
  readonly running: ReadonlySet<TaskView>
  readonly inside: Readonly<EndedInside>
  /** The first outcome stands. It is known from the start of closing. */
  readonly outcome: Outcome | undefined
  readonly ending: Ending | undefined
  readonly startedAt: number | undefined
  readonly retrying: Retrying | undefined
  /** Skip the 50 ms delay: the task has a row already, or a blocking call in it would keep one from being drawn. */
  readonly showAtOnce: boolean
  readonly scheduler: Pick<Scheduler, 'awaitedBy' | 'namesAhead'> | undefined
  readonly node: Work &
    Readonly<
      Pick<
        TaskNode,
        'bytes' | 'childProcesses' | 'hasWeights' | 'numbers' | 'plan' | 'reportedFraction' | 'tally'
      >
    >
}
