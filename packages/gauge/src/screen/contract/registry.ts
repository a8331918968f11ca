import type { OutputStream, Source } from './types'

/** What one copy of this package may ask of a screen that another copy made. Change it only by adding. */
export interface SharedScreen {
  add(source: Source): void
  remove(source: Source): void
  update(now: number): void
  /** Writes text above the rows. */
  print(stream: OutputStream, text: string): void
  suspend(): void
  resume(): void
}

interface Registry {
  screens: WeakMap<object, SharedScreen>
  /** The screens that have something to show. */
  live: Set<SharedScreen>
  suspensions: number
  /** What has to be said or undone before the process ends. An older copy's registry lacks it. */
  endings?: { callbacks: Set<() => void>; run(): void }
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
