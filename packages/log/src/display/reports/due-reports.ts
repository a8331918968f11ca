// Under live rows, a task's report waits until its top-level task ends. These functions say what is due to print.
import { toText } from '@gaugekit/gauge/internal/text'
import { hasNoRow, isRoot, visibleParentOf } from '../../tasks/life/listing'
import type { TaskView } from '../../tasks/life/task-view'
import type { Report, Unfinished } from './report'
import type { Reports } from './reports'

/** Keeps the report of a subtask that has ended. Returns the parts of its checklist that can wait no longer. */
export function holdReport(task: TaskView, report: Report, reports: Reports): Unfinished[] {
  const parent = visibleParentOf(task)
  const due = report.mustShow && reports.under(parent).isFull ? [takeEndedAbove(parent, reports)] : []
  const isKept = task.traits.isCounted && task.parent?.kind.keep === true
  reports.openUnder(parent).add(report, isKept)
  return isKept && reports.under(parent).hasKeptMany ? [...due, takeEndedAbove(parent, reports)] : due
}

/** The running tasks in which something has ended, each with those reports. */
export function takeEndedBelow(parent: TaskView, reports: Reports): Unfinished[] {
  return [...parent.running].flatMap((task) => {
    const below = takeEndedBelow(task, reports)
    if (hasNoRow(task) || (below.length === 0 && reports.under(task).listed.length === 0)) return below
    return takeEnded(task, below, reports)
  })
}

export function failedCleanUpsIn(reports: readonly Report[]): Report[] {
  return reports.flatMap((each) =>
    each.isCleanUp && each.outcome === 'failed' ? each : failedCleanUpsIn(each.inside),
  )
}

function takeEnded(task: TaskView, below: Unfinished[], reports: Reports): Unfinished {
  const { inside, folded } = reports.openUnder(task).take()
  return { id: task.id, name: toText(task.name), folded, inside: [...inside, ...below] }
}

/** What has ended in a running task and in those above it, under the top-level task. */
function takeEndedAbove(task: TaskView, reports: Reports, below: Unfinished[] = []): Unfinished {
  const [taken, parent] = [takeEnded(task, below, reports), visibleParentOf(task)]
  return isRoot(parent) ? taken : takeEndedAbove(parent, reports, [taken])
}
