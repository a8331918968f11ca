import { failedCommandOf } from '../../exec/exec-error'
import { type Ending, noOutcomes } from '../../tasks/life/ending'
import { hasNoRow, isRoot, visibleParentOf } from '../../tasks/life/listing'
import type { Task } from '../../tasks/life/task'
import type { ErrorReport, Report } from './report'

const MAX_LINES = 50

/** The reports that wait under one running task for its checklist. It stays small however long the task runs. */
export class PendingReports {
  listed: Report[] = []
  /** The counts of the reports that came after the list was full. */
  folded = noOutcomes()
  mustShow = false
  #listedFailures = 0

  /** Failures have 50 lines of their own. Gives false if the report was only counted. */
  add(report: Report): boolean {
    const hasRoom = (report.mustShow ? this.#listedFailures++ : this.listed.length) < MAX_LINES
    if (hasRoom) this.listed.push(report)
    else this.folded[report.outcome]++
    return hasRoom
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
  readonly #pending = new WeakMap<Task, PendingReports>()
  /** Only reports with `mustShow` are kept. Any other can be made again from its ending. */
  readonly #important = new WeakMap<Task, Report>()

  /** For a task that has just ended. `shown` is what is new of its error and its output. */
  create(task: Task, shown: Pick<ErrorReport, 'errorLines' | 'output'>): Report {
    const report = reportOf(task.ending as Ending, shown, this.under(task))
    this.clearUnder(task)
    if (!report.mustShow) return report
    this.#important.set(task, report)
    const parent = visibleParentOf(task)
    if (!isRoot(parent) && !hasNoRow(task)) this.openUnder(parent).mustShow = true
    return report
  }

  /** For a task that ended earlier. */
  of(task: Task): Report {
    const nothingShown = { errorLines: undefined, output: undefined }
    return this.#important.get(task) ?? reportOf(task.ending as Ending, nothingShown, NONE)
  }

  /** For reading. `openUnder` is for adding. */
  under(task: Task): Readonly<PendingReports> {
    return this.#pending.get(task) ?? NONE
  }

  openUnder(task: Task): PendingReports {
    const pending = this.#pending.get(task) ?? new PendingReports()
    this.#pending.set(task, pending)
    return pending
  }

  clearUnder(task: Task): void {
    this.#pending.delete(task)
  }
}

function reportOf(
  ending: Ending,
  { errorLines, output }: Pick<ErrorReport, 'errorLines' | 'output'>,
  pending: Readonly<PendingReports>,
): Report {
  const { outcome, timedOut, hasError, killedAfter } = ending
  const wentWrong = outcome === 'failed' || timedOut || hasError || killedAfter !== undefined
  return Object.assign({}, ending, {
    errorLines,
    failedCommand: failedCommandOf(ending.error, errorLines),
    output,
    mustShow: wentWrong || output !== undefined || pending.mustShow,
    inside: pending.listed,
    folded: pending.folded,
  })
}
