/** A record as the outputs get it: plain data, with its secrets already hidden. */
export interface Entry {
  level: string
  prefix: string
  message: string
  heading?: string | undefined
  error?: Error | undefined
  /** In ms since 1970. Absent for a record that is written at once. */
  time?: number | undefined
  /** From 0 to 1, on a line about progress. */
  completed?: number | undefined
}

export function isoTime(entry: Entry): string {
  return new Date(entry.time ?? Date.now()).toISOString()
}
