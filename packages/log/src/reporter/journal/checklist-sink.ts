import { drawableWidth } from '@gaugekit/gauge/internal/output'
import type { Report, Unfinished } from '../../display/reports/report'
import { checklistOf, totalLineOf } from '../../display/scrollback/checklist'
import type { Wording } from '../../display/words/ending-words'
import { NOWHERE } from '../../outputs/output'
import type { EventOutput } from '../lines/events'
import type { Printer } from '../lines/printer'
import type { ReporterSettings } from '../settings/settings'

/** Prints the checklists that tasks leave under live rows. */
export function checklistSink(
  settings: ReporterSettings,
  printer: Printer,
  wording: () => Wording,
): EventOutput {
  /** The headings that stand just above, as long as the printer has printed nothing since. */
  let above = { ids: new Set<number>(), afterCount: 0 }
  return (event) => {
    if (event.type !== 'checklist') return
    const { task } = event
    const width = drawableWidth(settings.stream ?? NOWHERE) - settings.timestamp().length
    const open = printer.count === above.afterCount ? above.ids : new Set<number>()
    const total = task.outcome ? totalLineOf(task, open, wording()) : []
    printer.lines([...checklistOf(task, width, wording(), open), ...total])
    above = { ids: new Set(lastUnfinishedIn(task)), afterCount: printer.count }
  }
}

/** The ids of the running tasks whose lists are still open at the bottom of a checklist. */
function lastUnfinishedIn(task: Report | Unfinished | undefined): number[] {
  return !task || task.outcome
    ? []
    : [task.id, ...lastUnfinishedIn(task.inside.findLast(({ outcome }) => !outcome))]
}
