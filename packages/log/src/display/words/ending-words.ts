import { FIGURES, safeUnit } from '@gaugekit/gauge/internal/figures'
import { toText } from '@gaugekit/gauge/internal/text'
import type { TaskWork } from '../../tasks/life/task-work'
import type { Count, Outcome } from '../../work/work'
import { countOf } from '../outlines/readings'

/** What an ended task has to show for itself. Of a map's members, only those that did not fail count. */
export function reachedBy(task: TaskWork): Count | undefined {
  const own = task.count() ?? task.borrowed
  if (own) return own
  const bytes = task.bytes()
  if (bytes || !task.plan) return bytes
  const members = countOf(task)
  return members && { ...members, done: members.done - task.tally.failed }
}

/** What follows an ended task's name. */
export function detailOf(task: TaskWork): string {
  if (task.outcome === 'skipped') return ['skipped', toText(task.cause)].filter(Boolean).join(': ')
  const count = reachedBy(task)
  const whole = count?.unit === 'bytes' && task.outcome === 'done' && count.done === count.total
  const figure =
    count?.done || count?.total
      ? FIGURES.count({ ...count, total: whole ? undefined : count.total, unit: safeUnit(count.unit) })
      : ''
  if (task.outcome !== 'stopped') return figure
  return figure ? `stopped at ${figure}` : 'stopped'
}

/** How long an ended task took. One that never ran has no time. */
export function durationOf({ took, startedAt }: TaskWork): string | undefined {
  if (startedAt === undefined) return undefined
  if (took < 100) return `${Math.round(took)}ms`
  return took < 9950 ? `${(took / 1000).toFixed(1)}s` : FIGURES.elapsed({ elapsed: Math.round(took / 1000) })
}

/** A line for each kind of task that was counted and not listed. */
export function foldsOf({ history }: TaskWork): { state: Outcome; label: string }[] {
  const counts = Object.entries(history?.folded ?? {}) as [Outcome, number][]
  return counts.flatMap(([state, count]) => (count > 0 ? { state, label: `${count} more ${state}` } : []))
}
