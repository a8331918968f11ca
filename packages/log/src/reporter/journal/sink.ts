import type { ErrorReport, Report } from '../../display/reports/report'
import type { KeptOutput } from '../../exec/output/kept-output'
import type { Task } from '../../tasks/life/task'

/** An error that has no task's line to stand under. */
export type LoneError = ErrorReport & { errorLines: string[] }

/** One way to tell what becomes of tasks. The journal passes on only those that leave a line. */
export interface Sink {
  /** Whether it wants each line of output as it comes. */
  readonly takesLines: boolean
  began(task: Task): void
  /** `message` says what failed and how long the wait is, and `output` is the end of that attempt's. */
  retrying(task: Task, message: string, output: KeptOutput | undefined): void
  output(task: Task, line: string): void
  ended(task: Task, report: Report): void
  failedAlone(task: Task, error: LoneError): void
}
