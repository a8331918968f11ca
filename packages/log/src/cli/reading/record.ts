import { isObject } from '@gaugekit/gauge/internal/basics'
import type { Fields, RecordedTask } from '../../records/entry'

/** A line of a log file. Anyone may have written it, so only what has the right type is kept. */
export interface StoredRecord {
  time: string
  level: string
  prefix: string
  message: string
  heading: string
  /** Files from 0.1.0 have none. */
  run: string | undefined
  error: Fields | undefined
  fields: Fields | undefined
  task: StoredTask | undefined
  /** The whole line, parsed. */
  data: Fields
}

export interface StoredTask extends Pick<RecordedTask, 'id' | 'parent' | 'name' | 'state' | 'ms'> {
  /** Something inside the task warned or failed. */
  hasTrouble: boolean
}

const RECORD_START = '{"time":"'
const STATES: unknown[] = ['started', 'done', 'failed', 'skipped', 'stopped']
/** The largest time that a Date can hold. */
const MAX_TASK_MS = 8.64e15

/** Undefined for any other line. */
export function parseRecord(line: string): StoredRecord | undefined {
  const data = /^\s*\{/.test(line) ? parseObject(line) : undefined
  if (!data) return undefined
  const { time, level, message, run } = data
  // A level that a program has added to the logger may be named by a number.
  const hasLevel = typeof level === 'string' || typeof level === 'number'
  if (typeof time !== 'string' || typeof message !== 'string' || !hasLevel) return undefined
  return {
    time,
    level: String(level),
    prefix: textOf(data.prefix),
    message,
    heading: textOf(data.heading),
    run: typeof run === 'string' ? run : undefined,
    error: objectOf(data.error),
    fields: objectOf(data.fields),
    task: taskOf(objectOf(data.task)),
    data,
  }
}

/** Whether a line is only the start of a record, because its writer was killed or is still writing. */
export function isTorn(line: string): boolean {
  return line !== '' && RECORD_START.startsWith(line.slice(0, RECORD_START.length)) && !parseObject(line)
}

function parseObject(line: string): Fields | undefined {
  try {
    return JSON.parse(line)
  } catch {
    return undefined
  }
}

function taskOf(task: Fields | undefined): StoredTask | undefined {
  if (typeof task?.id !== 'number' || !STATES.includes(task.state)) return undefined
  const { id, parent, ms } = task
  return {
    id,
    parent: typeof parent === 'number' ? parent : null,
    name: textOf(task.name),
    state: task.state as RecordedTask['state'],
    ms: typeof ms === 'number' && ms > 0 && ms < MAX_TASK_MS ? Math.round(ms) : 0,
    hasTrouble: Boolean(task.warnings || objectOf(task.counts)?.failed),
  }
}

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : ''
}

export function objectOf(value: unknown): Fields | undefined {
  return isObject(value) ? (value as Fields) : undefined
}
