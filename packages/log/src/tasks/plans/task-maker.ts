import type { Counterparts } from '../../options/slips'
import type { TaskKind } from '../life/collaborators'
import type { Task } from '../life/task'
import type { Limits } from './attempts'

/** What `map` and `steps` need of the reporter. */
export interface TaskMaker {
  create(name: string | undefined, kind: TaskKind): Task
  /** Warns, once, of each key that was probably meant as an option. `what` names whose options they are. */
  warnOfSlips(what: string, options: object, rules: object, counterparts: Counterparts): void
  /** Calls back with the program's handle on the task, once for each attempt. */
  call(task: Task, callback: (handle: object) => unknown, limits: Limits | undefined): unknown
}
