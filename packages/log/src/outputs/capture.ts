// How the default logger and the default reporter of any copy of this package find the reporter that takes their lines.
// Copies of different versions meet here, so these interfaces may only grow.
import type { Entry } from '../records/entry'

export type Secret = string | RegExp
export type CapturedLevel = 'debug' | 'info' | 'success' | 'warn' | 'error'

/** A record, with its secrets hidden. */
export interface RoutedRecord {
  record: Entry
  /** The level lets the record onto the stream. */
  isShown: boolean
  /** The message as a person should read it. A record about a task has none, since other lines say the same. */
  text?: string | undefined
  /** The file has had this record already, or does not keep its kind. */
  isForStreamOnly?: boolean | undefined
}

/** A reporter that has called `captureLogs`. */
export interface Capturer {
  /** The reporter's own lines are not captured. */
  readonly owner: object
  /** Undefined without redaction. It is the same array until the secrets change. */
  secrets(): readonly Secret[] | undefined
  shows(level: CapturedLevel, scope: string): boolean
  /** Whether such a line would reach any output. */
  wants(level: CapturedLevel, scope: string): boolean
  /** Whether its stream is for a person to read, and so has room for the lines and rows of another's tasks. */
  printsText(): boolean
  hasColor(): boolean
  receive(routed: RoutedRecord): void
}

const KEY = Symbol.for('gaugekit.capturers')
const shared = globalThis as { [KEY]?: Capturer[] }

/** The capture that began last. */
export function latestCapturer(): Capturer | undefined {
  return shared[KEY]?.at(-1)
}

/** Returns the function that ends the capture. */
export function addCapturer(capturer: Capturer): () => void {
  shared[KEY] = [...(shared[KEY] ?? []), capturer]
  return () => {
    shared[KEY] = (shared[KEY] ?? []).filter((each) => each !== capturer)
  }
}
