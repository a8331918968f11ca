import type { RecordedTask } from '../../records/entry'
import type { Figures } from './theme'

/** A record, as the log file holds it. */
export interface LogRecord {
  /** In ISO 8601, and in UTC. */
  time: string
  /** A command's lines have the level `output`. */
  level: 'debug' | 'output' | 'info' | 'success' | 'warn' | 'error'
  /** The task's name or the scope, or else `''`. */
  prefix: string
  /** The text of the line. */
  message: string
  /** The first Error of the call, or the error that failed the task. */
  error?: RecordedError
  /** The fields of the call and of its reporter, as plain data. */
  fields?: Record<string, unknown>
  /** On the records of a task's start and end. */
  task?: RecordedTask
  /** Names the reporter, in its process. Task ids are unique within it. */
  run: string
}

/** An error as plain data. */
export interface RecordedError {
  /** The error's name, such as `TypeError`. */
  name: string
  /** The error's message. */
  message: string
  /** The error's stack, or `''`. */
  stack: string
  /** The error's code, if it has one. */
  code?: string | number | boolean | null
  /** A cause that is an Error has this shape too. Any other object is its inspected text. */
  cause?: RecordedError | string | number | boolean | null
  /** The members of an AggregateError. */
  errors?: (RecordedError | string | number | boolean | null)[]
  /** The error's own strings, numbers and booleans. */
  properties?: Record<string, string | number | boolean | null>
}

/** A task that waits or runs, as plain data. */
export interface TaskSnapshot extends Figures {
  /** The same as in the task's records. */
  id: number
  /** The task's name. */
  name: string
  /** A task that waits for its next attempt, or cleans up, counts as running. */
  state: 'waiting' | 'running'
  /** The text that follows the name on the task's row. */
  status: string | undefined
  /** The subtasks that wait or run. */
  tasks: TaskSnapshot[]
}
