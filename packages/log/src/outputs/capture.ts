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
let known: Capturer[] | undefined

/** The list that all copies share. It is changed in place and looked up once, because every log call reads it. */
function capturers(): Capturer[] {
  if (known) return known
  known = Reflect.get(globalThis, KEY) ?? []
  Reflect.set(globalThis, KEY, known)
  return known as Capturer[]
}

/** The capture that began last. */
export function latestCapturer(): Capturer | undefined {
  return capturers().at(-1)
}

/** Returns the function that ends the capture. */
export function addCapturer(capturer: Capturer): () => void {
  const all = capturers()
  all.push(capturer)
  return () => {
    if (all.includes(capturer)) all.splice(all.indexOf(capturer), 1)
  }
}
