import { drawableWidth } from '@gaugekit/gauge/internal/output'
import { toText } from '@gaugekit/gauge/internal/text'
import { outputIn } from '../../display/outlines/tails'
import type { Report } from '../../display/reports/report'
import type { Reports } from '../../display/reports/reports'
import { checklistOf, totalLineOf, type Unfinished } from '../../display/scrollback/checklist'
import { joinOutputs, type KeptOutput } from '../../exec/output/kept-output'
import { NOWHERE } from '../../outputs/output'
import { hasNoRow, isRoot, visibleParentOf } from '../../tasks/life/listing'
import type { Task } from '../../tasks/life/task'
import { PlainSink } from './plain-sink'
import type { Outlets } from './sink'

const ATTEMPT_LINES = 5

/** Under live rows, a task's report waits until its top-level task ends, and is printed in that task's checklist. */
export class ChecklistSink extends PlainSink {
  readonly #out: Outlets
  readonly #lastAttempts = new WeakMap<Task, string | undefined>()
  /** The headings that stand just above, as long as the printer has printed nothing since. */
  #open = { ids: new Set<number>(), afterCount: 0 }

  constructor(outlets: Outlets) {
    super(outlets)
    this.#out = outlets
  }

  /**
   * The row shows the retry, and then forgets the attempt. The attempt's output and any failed clean-up are printed,
   * so that they stay.
   */
  override retrying(task: Task, message: string, own: KeptOutput | undefined): void {
    const { listed } = this.#out.reports.under(task)
    const whole = outputIn({ output: own, inside: listed })
    const output = whole && joinOutputs([whole], ATTEMPT_LINES)
    const text = output?.lines.join('\n')
    // A poll would print the same again and again.
    if (text && text !== this.#lastAttempts.get(task)) super.retrying(task, message, output)
    this.#lastAttempts.set(task, text)
    if (this.#out.settings.shows('error')) for (const report of failedCleanUpsIn(listed)) this.#print(report)
  }

  override ended(task: Task, report: Report): void {
    const parent = visibleParentOf(task)
    if (isRoot(parent)) {
      if (this.#out.settings.shows(report.mustShow ? 'error' : 'info')) this.#print(report)
      return
    }
    const { reports } = this.#out
    if (report.mustShow && reports.under(parent).isFull) this.#print(takeEndedAbove(parent, reports))
    const isKept = task.kind.role === 'member' && task.parent?.kind.keep === true
    reports.openUnder(parent).add(report, isKept)
    if (isKept && reports.under(parent).hasKeptMany) this.#print(takeEndedAbove(parent, reports))
  }

  /**
   * Prints the tasks that have ended so far, so that they stand above the prompt or command that is about to take the
   * terminal.
   */
  printEndedBelow(root: Task): void {
    for (const task of takeEndedBelow(root, this.#out.reports)) this.#print(task)
  }

  #print(task: Report | Unfinished): void {
    const { settings, printer, wording } = this.#out
    const width = drawableWidth(settings.stream ?? NOWHERE) - (settings.timestamps ? 25 : 0)
    const open = printer.count === this.#open.afterCount ? this.#open.ids : new Set<number>()
    const total = task.outcome ? totalLineOf(task, open, wording()) : []
    printer.lines([...checklistOf(task, width, wording(), open), ...total])
    this.#open = { ids: new Set(lastUnfinishedIn(task)), afterCount: printer.count }
  }
}

/** The ids of the running tasks whose lists are still open at the bottom of a checklist. */
function lastUnfinishedIn(task: Report | Unfinished | undefined): number[] {
  return !task || task.outcome
    ? []
    : [task.id, ...lastUnfinishedIn(task.inside.findLast(({ outcome }) => !outcome))]
}

function takeEnded(task: Task, below: Unfinished[], reports: Reports): Unfinished {
  const { inside, folded } = reports.openUnder(task).take()
  return { id: task.id, name: toText(task.name), folded, inside: [...inside, ...below] }
}

/** What has ended in a running task and in those above it, under the top-level task. */
function takeEndedAbove(task: Task, reports: Reports, below: Unfinished[] = []): Unfinished {
  const [taken, parent] = [takeEnded(task, below, reports), visibleParentOf(task)]
  return isRoot(parent) ? taken : takeEndedAbove(parent, reports, [taken])
}

/** The running tasks in which something has ended, each with those reports. */
function takeEndedBelow(parent: Task, reports: Reports): Unfinished[] {
  return [...parent.running].flatMap((task) => {
    const below = takeEndedBelow(task, reports)
    if (hasNoRow(task) || (below.length === 0 && reports.under(task).listed.length === 0)) return below
    return takeEnded(task, below, reports)
  })
}

function failedCleanUpsIn(reports: readonly Report[]): Report[] {
  return reports.flatMap((each) =>
    each.isCleanUp && each.outcome === 'failed' ? each : failedCleanUpsIn(each.inside),
  )
}
