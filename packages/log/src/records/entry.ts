/** A record, with what an output needs to know beside it. */
export interface Entry {
  level: string
  prefix: string
  message: string
  heading: string
  error: Error | undefined
  /** In ms since 1970. Absent for a record that is written at once. */
  time: number | undefined
}

export interface Output {
  write(entry: Entry): void
}

export function isoTime(entry: Entry): string {
  return new Date(entry.time ?? Date.now()).toISOString()
}
