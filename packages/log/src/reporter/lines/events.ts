// What a log call or the journal has to say. An event is plain data, and leads to no task.
import type { ErrorReport, Report, Unfinished } from '../../display/reports/report'
import type { KeptOutput } from '../../exec/output/kept-output'
import type { RoutedRecord } from '../../outputs/capture'

export interface RecordEvent extends RoutedRecord {
  type: 'record'
}

/** The names of the tasks above a task, and then its own name. */
export type Path = string[]

/** An error that has no task's line to stand under. */
export type LoneError = ErrorReport & { errorLines: string[] }

/** What tasks do, for a person to read. */
export type TaskEvent =
  | { type: 'began'; path: Path }
  | { type: 'progress'; text: string }
  /** `message` says what failed and how long the wait is, and `output` is the end of that attempt's. */
  | { type: 'retrying'; path: Path; attempt: number; message: string; output: KeptOutput | undefined }
  | { type: 'ended'; path: Path; report: Report; hasCommands: boolean }
  | { type: 'failed'; path: Path; failure: LoneError; hasCommands: boolean }
  /** Work was asked of a task that is stopping, and will not run. */
  | { type: 'refused'; name: string }
  /** One line of a command's output, as it comes. */
  | { type: 'output'; name: string; line: string }
  /** The lines of a command with `print`. */
  | { type: 'printed'; prefix: string; lines: string[] }
  /** Output that has no task's line to stand under. */
  | { type: 'kept'; output: KeptOutput }
  /** Under live rows: a task with all that has ended in it. */
  | { type: 'checklist'; task: Report | Unfinished }

export type ReporterEvent = RecordEvent | TaskEvent

/** An output passes over the events that it has no use for. */
export type EventOutput = (event: ReporterEvent) => void
