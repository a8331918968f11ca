import type { ReportedRow } from './report'

export type Environment = Readonly<Record<string, string | undefined>>

/** A Node stream fits, and so does any object with `write`. */
export interface OutputStream extends Terminal {
  /** Writes text to the stream. */
  write(text: string): unknown
}

/** Where the size comes from. */
export interface Terminal {
  /** Whether this is a terminal. */
  isTTY?: boolean | undefined
  /** The width, in cells. */
  columns?: number | undefined
  /** The height, in rows. */
  rows?: number | undefined
  /** Adds a listener for `resize`. */
  on?(event: string, listener: () => void): unknown
  /** Removes that listener. */
  removeListener?(event: string, listener: () => void): unknown
}

/** A source of time and timers, which a test can replace. */
export interface Clock {
  /** In milliseconds. It never goes back. */
  now(): number
  /** Calls back once, after `delay` ms or, for 0, when the event loop next turns. Returns a way to cancel. */
  after(delay: number, callback: () => void): () => void
}

/** A name in a plain line is cut to this many cells. */
export const PLAIN_WIDTH = 200

/** Some work in a few words, for a plain line. */
export interface Summary {
  label: string
  text: string
  completed: number | undefined
}

/** Something to show. The screen asks it once a frame, and it knows nothing of the terminal. */
export interface Content {
  /** Is called for all content before any is asked for its rows, so that stacked rows can line up. */
  prepare?(now: number): void
  /** At most `height` rows of safe text, each at most `width` cells. */
  rows(width: number, height: number, now: number): string[]
  summary(now: number): Summary
  /** A sign of life, for work that has run long. `isSilent` says that no summary has been printed for a while. */
  heartbeat?(now: number, isSilent: boolean): Summary | undefined
  /** What is running, for a parent process to show. */
  report?(height: number, now: number): ReportedRow[]
  /** One of the latest rows, with marks in place of the parts that move with time. See drawing/stencil.ts. */
  stencilOf?(row: string): string | undefined
  /** For the taskbar. */
  overall(): { completed: number | undefined; failed: boolean }
}

export interface Settings {
  stream: OutputStream
  tty: Terminal
  env: Environment
  clock: Clock
  interval: number
  fixedFramerate: boolean
  hideCursor: boolean
  cleanupOnExit: boolean
  intercept: boolean
  taskbar: boolean
}

export interface Source extends Settings {
  content: Content
}
