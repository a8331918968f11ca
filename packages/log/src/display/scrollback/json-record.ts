import type { Entry, RecordedTask } from '../../records/entry'
import type { Report } from '../reports/report'
import { detailOf } from '../words/ending-words'

const LEVELS = { done: 'success', failed: 'error', skipped: 'info', stopped: 'info' } as const

export type TaskRecord = Entry & { level: (typeof LEVELS)[keyof typeof LEVELS] | 'warn' }

/** The name has had its secrets hidden. */
export type TaskIdentity = Pick<RecordedTask, 'id' | 'parent' | 'name'>

export function startRecordOf(task: TaskIdentity): TaskRecord {
  return { level: 'info', prefix: task.name, message: 'started', task: { ...task, state: 'started', ms: 0 } }
}

/** `error` is the whole of the error's message, if this task is the one to show it. */
export function endRecordOf(
  task: TaskIdentity,
  report: Report,
  error: string | undefined,
  hide: (text: string) => string,
): TaskRecord {
  const { outcome: state, took = 0, children } = report
  const detail = error ?? detailOf(report, hide)
  const counts = Object.values(children.outcomes).some(Boolean) ? children.outcomes : undefined
  return {
    level: state === 'stopped' && report.mustShow ? 'warn' : LEVELS[state],
    prefix: task.name,
    message: hide(!detail ? state : detail.startsWith(state) ? detail : `${state}: ${detail}`),
    task: {
      ...task,
      state,
      ms: Math.round(took),
      counts,
      warnings: children.warnings || undefined,
      attempts: report.attempts > 1 ? report.attempts : undefined,
    },
  }
}
