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
  /** A step that is meant for after a failure or an abort, so none reaches it from above. */
  readonly isCleanUp?: boolean | undefined
}
