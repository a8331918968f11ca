import type { OutputStream } from '@gaugekit/gauge/internal/output'
import type { Entry } from '../records/entry'

export interface Output {
  write(entry: Entry): void
}

/** A display needs a stream, and gets this one if the user has set the stream to null. */
export const NOWHERE: OutputStream = { write: () => true }
