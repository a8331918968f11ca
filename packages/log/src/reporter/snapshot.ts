import { stripStyles } from '@gaugekit/gauge/internal/text'
import { waitForSlowest } from '../display/outlines/row'
import type { TaskRows } from '../display/outlines/task-rows'
import { hasNoRow } from '../tasks/life/listing'
import type { TaskView } from '../tasks/life/task-view'
import type { TaskSnapshot } from './contract/records'

/** The tasks that wait or run below a task. They nest as their rows and their records do. */
export function snapshotBelow(parent: TaskView, rows: TaskRows, now: number): TaskSnapshot[] {
  const children = [...parent.running, ...parent.waiting].sort((a, b) => a.id - b.id)
  return children.flatMap((task) =>
    hasNoRow(task) ? snapshotBelow(task, rows, now) : snapshotOf(task, rows, now),
  )
}

function snapshotOf(task: TaskView, rows: TaskRows, now: number): TaskSnapshot {
  const { label, status, reading, elapsed = 0 } = rows.withoutCells(task, now)
  const tasks = snapshotBelow(task, rows, now)
  for (const each of tasks) waitForSlowest(reading, each)
  const { done, total, unit, completed, rate, eta } = reading
  return {
    id: task.id,
    name: task.name ? stripStyles(label) : '',
    state: task.state === 'waiting' ? 'waiting' : 'running',
    status: status ? stripStyles(status) : undefined,
    done,
    total,
    unit: unit && stripStyles(unit),
    completed,
    rate,
    eta,
    elapsed: elapsed / 1000,
    tasks,
  }
}
