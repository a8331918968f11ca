import type { OutputStream, Source } from './types'

/** Somewhere that sources show. */
export interface Outlet {
  add(source: Source): void
  remove(source: Source): void
  update(now: number): void
  flush?(now: number): void
}

/** What one copy of this package may ask of a screen that another copy made. Members may only be added. */
export interface SharedScreen extends Outlet {
  /** Writes text above the rows. */
  print(stream: OutputStream, text: string): void
  suspend(): void
  resume(): void
  /** False while another process has the terminal. */
  hasTurn?(): boolean
  /** True if rows never get a turn here, because stdout comes back to the terminal through a pipeline. */
  isInPipeline?(): boolean
  /** In such a pipeline: whether a plain line would disturb nobody now. */
  takesLines?(): boolean
  /** Keeps the spinners turning from another thread, until the function that it returns is called. */
  block?(): (() => void) | undefined
}

/** Work that wants to clean up before the process ends. An older copy's lacks the optional members. */
export interface Interruptible {
  /** Without a signal, other work has failed. */
  interrupt(signal: NodeJS.Signals | undefined): void
  /** Whether an uncaught error is only the result of our own abort, in a promise that nobody waits for. */
  isHarmless?(error: unknown): boolean
  /** An error has gone uncaught somewhere, so only clean-up may start from now on. */
  refuseNewWork?(): void
  /** Nothing has caught this error. */
  crash?(error: unknown): void
  /** The event loop has run empty, so the work will never settle. */
  stall?(): void
  /** Ends whatever is left, and prints that. */
  cutOff?(signal: NodeJS.Signals | undefined): void
  /** The process has to wait for this work, however long that takes. */
  isBusy(): boolean
}

interface Registry {
  screens: WeakMap<object, SharedScreen>
  /** The screens that have something to show. */
  live: Set<SharedScreen>
  suspensions: number
  /** The exit callbacks. An older copy's registry lacks this member. */
  endings?: { callbacks: Set<() => void>; run(): void }
  /** The single owner of the shutdown, so that the process ends only when every run has cleaned up. */
  interrupts?: {
    hold(work: Interruptible): () => void
    readonly isHolding: boolean
    readonly isUnderWay?: boolean
    /** The signals for which the shutdown is our only listener. The shutdown then notifies the watchers. */
    readonly heldSignals?: readonly string[]
  }
  fatalSignal?: NodeJS.Signals
  /**
   * The watchers of process signals, the function that stops listening, and the number of blocking calls that forbid
   * listening now.
   */
  signals?: {
    watchers: Set<(signal: NodeJS.Signals) => void>
    bystanders?: Set<(signal: NodeJS.Signals) => void>
    stop: (() => void) | undefined
    pauses: number
  }
  /** The process is `gaugekit meter`, which shows a bar for the data that passes through. */
  isMeter?: boolean
  /** By folder: what writes to each parent's channel. */
  relays?: Map<string, Outlet>
}

const KEY = Symbol.for('gaugekit.screens')
const shared = globalThis as { [KEY]?: Registry }

/**
 * Returns the stream's screen if it shows something. The registry is not created here, so a program with no bar gets no
 * global.
 */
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
