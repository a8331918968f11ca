import type { OutputStream } from '@gaugekit/gauge/internal/output'
import type { Entry } from '../records/entry'

export interface Output {
  write(entry: Entry): void
}

/** A display needs a stream, and gets this one where the program has set its own to null. */
export const NOWHERE: OutputStream = { write: () => true }
