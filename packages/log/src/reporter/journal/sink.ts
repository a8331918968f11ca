import type { CiLog } from '../../ci/ci-log'
import type { ErrorReport, Report } from '../../display/reports/report'
import type { Reports } from '../../display/reports/reports'
import type { Wording } from '../../display/words/ending-words'
import type { KeptOutput } from '../../exec/output/kept-output'
import type { Task } from '../../tasks/life/task'
import type { Printer } from '../lines/printer'
import type { Recorder } from '../lines/recorder'
import type { ReporterSettings } from '../settings/settings'

/** An error that has no task's line to stand under. */
export type LoneError = ErrorReport & { errorLines: string[] }

/** One way to report on tasks. The journal passes on only the tasks that leave a line. */
export interface Sink {
  /** Whether the sink wants each line of output as it comes. */
  readonly takesLines: boolean
  began(task: Task): void
  /** `message` says what failed and how long the wait is, and `output` is the end of that attempt's. */
  retrying(task: Task, message: string, output: KeptOutput | undefined): void
  output(task: Task, line: string): void
  ended(task: Task, report: Report): void
  /** Work was asked of a task that is stopping, and will not run. The name has no secrets. */
  refused(task: Task, name: string): void
  failedAlone(task: Task, error: LoneError): void
}

/** The ways to say something about a task. */
export interface Outlets {
  settings: ReporterSettings
  printer: Printer
  recorder: Recorder
  ci: CiLog
  reports: Reports
  wording(): Wording
  mode(): 'live' | 'plain' | 'off'
  drawNow(): void
}
