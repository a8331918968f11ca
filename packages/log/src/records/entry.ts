/** What JSON can hold. */
export type Data = string | number | boolean | null | undefined | Data[] | Fields
export type Fields = { [key: string]: Data }

/** A task, at its start or at its end. */
export interface RecordedTask {
  /** The same in the task's two records, and in a snapshot. */
  id: number
  /** The id of the task above, or null at the top. */
  parent: number | null
  /** The task's name. */
  name: string
  /** `started`, or how the task ended. */
  state: 'started' | 'done' | 'failed' | 'skipped' | 'stopped'
  /** The milliseconds that the task took. */
  ms: number
  /** How the tasks directly inside it ended, if it had any. */
  counts?: Record<'done' | 'failed' | 'skipped' | 'stopped', number> | undefined
  /** The warnings and errors that it and its subtasks logged. */
  warnings?: number | undefined
  /** The number of attempts, if there was more than one. */
  attempts?: number | undefined
}

/** A record as the outputs get it: plain data, with its secrets already hidden. */
export interface Entry {
  level: string
  prefix: string
  message: string
  heading?: string | undefined
  /** The first Error of the call, for the outputs that write JSON. */
  error?: Fields | undefined
  /** In ms since 1970. Absent for a record that is written at once. */
  time?: number | undefined
  /** From 0 to 1, on a line about progress. */
  completed?: number | undefined
  fields?: Fields | undefined
  /** On the lines of a task's start and end. */
  task?: RecordedTask | undefined
  /** Names the reporter that wrote it, since task ids start again in each. */
  run?: string | undefined
}

/** Formatting a date costs as much as the rest of a line, so the text of the latest second is kept. */
const latest = { second: NaN, text: '' }

export function isoTime(time: number = Date.now()): string {
  const second = Math.floor(time / 1000)
  if (second !== latest.second) {
    latest.second = second
    latest.text = new Date(time).toISOString().slice(0, -4)
  }
  const milliseconds = time - second * 1000
  return `${latest.text}${milliseconds < 10 ? '00' : milliseconds < 100 ? '0' : ''}${milliseconds}Z`
}

/** The time in this computer's zone, with that zone's offset: `2026-01-02T04:04:05.678+01:00`. */
export function localIsoTime(time: number = Date.now()): string {
  const minutes = -new Date(time).getTimezoneOffset()
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0')
  const offset = `${minutes < 0 ? '-' : '+'}${twoDigits(Math.abs(minutes) / 60)}:${twoDigits(Math.abs(minutes) % 60)}`
  return new Date(time + minutes * 60_000).toISOString().replace('Z', offset)
}
