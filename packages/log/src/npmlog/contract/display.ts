import type { MessageObject } from './types'

/** The progress display's view of the records. */
export interface RecordObserver {
  recorded(record: MessageObject): void
  /** Called before the line is written. `printed` is called after. */
  emitted(record: MessageObject, shown: boolean): void
  printed?(): void
}

/** What a logger's methods ask of whatever shows its progress. */
export interface Display extends RecordObserver {
  setState(enabled: boolean, paused: boolean): void
  /** The stream or the style of progress has changed. */
  relocate(): void
  /** Colour or Unicode has been switched. */
  restyle(): void
  show(name?: string | null, completed?: number | null): void
  /** Returns true if it has taken charge of the callback. */
  clear(callback: (() => void) | undefined): boolean
}
