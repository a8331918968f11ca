import { failedCommandOf } from '../../exec/exec-error'
import { type Ending, noOutcomes } from '../../tasks/life/ending'
import { hasNoRow, isRoot, leavesNoLine, visibleParentOf } from '../../tasks/life/listing'
import type { TaskView } from '../../tasks/life/task-view'
import type { ErrorReport, Report } from './report'

const MAX_LINES = 50

type Shown = Pick<ErrorReport, 'errorLines' | 'output'>

/** The reports that wait under one running task for its checklist. It stays small however long the task runs. */
export class PendingReports {
  listed: Report[] = []
  /** The counts of the reports that came after the list was full. */
  folded = noOutcomes()
  mustShow = false
  #listedFailures = 0
  #hasKeptMany = false

  /** No more failures fit. The list has to be printed, so that none is lost. */
  get isFull(): boolean {
    return this.#listedFailures >= MAX_LINES
  }

  /** So many results were asked for with `keep` that they print as they come. */
  get hasKeptMany(): boolean {
    return this.#hasKeptMany
  }

  /** Past 50 lines, a report is only counted, unless it must show or the user has asked to keep it. */
  add(report: Report, isKept: boolean): void {
    if (report.mustShow) this.#listedFailures++
    this.#hasKeptMany ||= isKept && this.listed.length >= MAX_LINES
    if (report.mustShow || isKept || this.listed.length < MAX_LINES) this.listed.push(report)
    else this.folded[report.outcome]++
  }

  /** Gives up the reports so far, because they are printed ahead of the checklist. */
  take(): Pick<Report, 'inside' | 'folded'> {
    const taken = { inside: this.listed, folded: this.folded }
    this.listed = []
    this.folded = noOutcomes()
    this.#listedFailures = 0
    return taken
  }
}

const NONE = new PendingReports()

/** Makes the reports of one reporter's tasks, and keeps them until they are printed. */
export class Reports {
  readonly #pending = new WeakMap<TaskView, PendingReports>()
  /** Only reports with `mustShow` are kept. Any other can be made again from its ending. */
  readonly #important = new WeakMap<TaskView, Report>()

  /**
   * For a task that has just ended. `shown` is what is new of its error and its output. Returns undefined for a task
   * that went well and leaves no line, as most members of a map do.
   */
  create(task: TaskView, shown: Shown): Report | undefined {
    const ending = task.ending as Ending
    const pending = this.under(task)
    const mustShow = wentWrong(ending) || shown.output !== undefined || pending.mustShow
    if (pending !== NONE) this.clearUnder(task)
    if (!mustShow && (leavesNoLine(task) || hasNoRow(task))) return undefined
    const report = reportOf(ending, shown, pending, mustShow)
    if (!mustShow) return report
    this.#important.set(task, report)
    const parent = visibleParentOf(task)
    if (!isRoot(parent) && !hasNoRow(task)) this.openUnder(parent).mustShow = true
    return report
  }

  /** For a task that ended earlier. */
  of(task: TaskView): Report {
    const nothingShown = { errorLines: undefined, output: undefined }
    return this.#important.get(task) ?? reportOf(task.ending as Ending, nothingShown, NONE, false)
  }

  /** For reading. `openUnder` is for adding. */
  under(task: TaskView): Readonly<PendingReports> {
    return this.#pending.get(task) ?? NONE
  }

  openUnder(task: TaskView): PendingReports {
    const pending = this.#pending.get(task) ?? new PendingReports()
    this.#pending.set(task, pending)
    return pending
  }

  clearUnder(task: TaskView): void {
    this.#pending.delete(task)
  }
}

function wentWrong({ outcome, timedOut, hasError, killedAfter }: Ending): boolean {
  return outcome === 'failed' || timedOut || hasError || killedAfter !== undefined
}

function reportOf(
  ending: Ending,
  { errorLines, output }: Shown,
  pending: Readonly<PendingReports>,
  mustShow: boolean,
): Report {
  const failedCommand = failedCommandOf(ending.error, errorLines)
  return {
    errorLines,
    failedCommand,
    mustShow,
    inside: pending.listed,
    folded: pending.folded,
    ...ending,
    output,
  }
}
