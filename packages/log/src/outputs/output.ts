import type { Entry } from '../records/entry'

export interface Output {
  write(entry: Entry): void
}
