/** What sets one kind of task apart. The rest of the code asks for a trait, and never for a role. */
export interface Traits {
  /** What an error calls such a task, if it has no name. */
  readonly noun: string
  /** Where the task gets a row if it has no name. Elsewhere, its content shows as its parent's. */
  readonly unnamedRow: 'anywhere' | 'at the top' | 'nowhere'
  /** The task is a program's body, so it also gets the errors of the tasks that are started on the reporter. */
  readonly standsForProgram: boolean
  /** The task does not start below a task that has been aborted. */
  readonly isRefusedAfterAbort: boolean
  /** The task starts members of its own, and lists those that wait. */
  readonly schedulesMembers: boolean
  /** The task's numbers are a count of its members, so any other work goes to its parent. */
  readonly countsMembers: boolean
  /** The task is a member that its parent starts. */
  readonly isScheduled: boolean
  /** The task is one unit of its parent's count. */
  readonly isCounted: boolean
  /** The task has its list to itself: nothing else in the list starts before the task's callback has settled. */
  readonly holdsUpList: boolean
  /** `keep: false` also holds for the tasks inside. Otherwise a group of checks would not fold in a CI log. */
  readonly passesKeepDown: boolean
  /** The user's loop drives the task, so it may never begin, and may be run again after a failure. */
  readonly followsLoop: boolean
}

const ORDINARY: Traits = {
  noun: 'A task',
  unnamedRow: 'anywhere',
  standsForProgram: false,
  isRefusedAfterAbort: false,
  schedulesMembers: false,
  countsMembers: false,
  isScheduled: false,
  isCounted: false,
  holdsUpList: false,
  passesKeepDown: false,
  followsLoop: false,
}

export const TRAITS = {
  run: { ...ORDINARY, unnamedRow: 'nowhere', standsForProgram: true },
  task: { ...ORDINARY, isRefusedAfterAbort: true },
  map: { ...ORDINARY, unnamedRow: 'at the top', schedulesMembers: true, countsMembers: true },
  member: { ...ORDINARY, isScheduled: true, isCounted: true },
  steps: { ...ORDINARY, unnamedRow: 'nowhere', schedulesMembers: true },
  step: { ...ORDINARY, noun: 'A step', isScheduled: true, holdsUpList: true, passesKeepDown: true },
  track: { ...ORDINARY, unnamedRow: 'at the top', followsLoop: true },
} satisfies Record<string, Traits>

export type Role = keyof typeof TRAITS

/** What is settled when a task is made. */
export interface TaskKind {
  readonly role: Role
  /** With false, success leaves no line. With true on a map, its members are listed. */
  readonly keep?: boolean | undefined
  /** No callback will end the task, so an abort stops it at once. */
  readonly manual?: boolean | undefined
  /** A member's place in its map. */
  readonly index?: number | undefined
  /** The task is a clean-up, so no abort reaches it from above. */
  readonly isCleanUp?: boolean | undefined
}
