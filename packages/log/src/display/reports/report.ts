import type { FailedCommand } from '../../exec/exec-error'
import type { KeptOutput } from '../../exec/output/kept-output'
import type { Ending, Outcomes } from '../../tasks/life/ending'

/** An error as it is to be shown. */
export interface ErrorReport {
  readonly error: unknown
  /** What is left to say of the error. Undefined if there is no error, or if it has been shown already. */
  readonly errorLines: string[] | undefined
  /** Those lines in their parts, if the error is a command's. */
  readonly failedCommand: FailedCommand | undefined
  /** The output to show with it. */
  readonly output: KeptOutput | undefined
}

/** A task's ending as it is to be shown. The checklist, the plain lines and the JSON record only put it into words. */
export interface Report extends Omit<Ending, 'output'>, ErrorReport {
  /** The task, or a task inside it, failed, timed out or has output to show. Such lines never fold, at any level. */
  readonly mustShow: boolean
  /** The reports that wait for this task's checklist. */
  readonly inside: readonly Report[]
  /** The counts of the reports that the checklist has no room for. */
  readonly folded: Readonly<Outcomes>
}

/** A task that still runs, above those of its tasks that have ended. */
export interface Unfinished extends Pick<Report, 'id' | 'name' | 'folded'> {
  readonly outcome?: undefined
  readonly inside: readonly (Report | Unfinished)[]
}
