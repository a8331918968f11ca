import type { OutputStream, Source } from './types'

/** Somewhere that sources show. */
export interface Outlet {
  add(source: Source): void
  remove(source: Source): void
  update(now: number): void
  flush?(now: number): void
}

/** What one copy of this package may ask of a screen that another copy made. Change it only by adding. */
export interface SharedScreen extends Outlet {
  /** Writes text above the rows. */
  print(stream: OutputStream, text: string): void
  suspend(): void
  resume(): void
  /** False while another process has the terminal. */
  hasTurn?(): boolean
  /** Keeps the spinners turning from another thread, until the function that it returns is called. */
  block?(): (() => void) | undefined
}

/** Work that wants to clean up before the process ends. An older copy's lacks the optional members. */
export interface Interruptible {
  /** Without a signal, other work has failed. */
  interrupt(signal: NodeJS.Signals | undefined): void
  /** Nothing has caught this error. */
  crash?(error: unknown): void
  /** The event loop has run empty, so the work will never settle. */
  stall?(): void
  /** Ends whatever is left, and prints that. */
  cutOff?(signal: NodeJS.Signals | undefined): void
  /** Something is under way that the process has to wait for, however long it takes. */
  isBusy(): boolean
}

interface Registry {
  screens: WeakMap<object, SharedScreen>
  /** The screens that have something to show. */
  live: Set<SharedScreen>
  suspensions: number
  /** What has to be said or undone before the process ends. An older copy's registry lacks it. */
  endings?: { callbacks: Set<() => void>; run(): void }
  /** The one owner of the end of the process, so that it comes only when every run has cleaned up. */
  interrupts?: {
    hold(work: Interruptible): () => void
    readonly isHolding: boolean
    readonly isUnderWay?: boolean
    /** For these it is the only listener of ours, and tells the watchers. */
    readonly heldSignals?: readonly string[]
  }
  fatalSignal?: NodeJS.Signals
  /** Who wants to hear of signals, how to stop listening, and how many blocking calls forbid it now. */
  signals?: {
    watchers: Set<(signal: NodeJS.Signals) => void>
    bystanders?: Set<(signal: NodeJS.Signals) => void>
    stop: (() => void) | undefined
    pauses: number
  }
  /** The process is there to show a bar for the data that passes through it. */
  isMeter?: boolean
  /** By folder: what writes to each parent's channel. */
  relays?: Map<string, Outlet>
}

const KEY = Symbol.for('gaugekit.screens')
const shared = globalThis as { [KEY]?: Registry }

/** This does not create the registry, so a program that never shows a bar gets no global. */
export function liveScreenOf(stream: object): SharedScreen | undefined {
  const screen = shared[KEY]?.screens.get(stream)
  return screen && shared[KEY]?.live.has(screen) ? screen : undefined
}

export function registry(): Registry {
  shared[KEY] ??= { screens: new WeakMap(), live: new Set(), suspensions: 0 }
  return shared[KEY]
}

export function declareMeter(): void {
  registry().isMeter = true
}
