import type { Counterparts } from '../../options/typos'
import type { TaskKind } from '../life/kinds'
import type { TaskCore } from '../life/task-core'
import type { Limits } from './attempts'

/** What `map` and `steps` need of the reporter. */
export interface TaskMaker {
  create(name: string | undefined, kind: TaskKind): TaskCore
  /** Warns, once, of each key that looks like a typo of an option. `what` names the call that got the options. */
  warnOfTypos(what: string, options: object, rules: object, counterparts: Counterparts): void
  /** Calls back with the user's handle on the task, once for each attempt. */
  call(task: TaskCore, callback: (handle: object) => unknown, limits: Limits | undefined): unknown
}

/** What a new task needs of the task that it joins. */
export type Parent = Pick<TaskCore, 'start' | 'add' | 'node'>
