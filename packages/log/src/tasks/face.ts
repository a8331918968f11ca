import type { Group } from '../work/group'
import type { Work } from '../work/work'

/** Work that `track` counts on. */
export interface Counted extends Work {
  begin(): void
  advance(amount: number): void
}

/** How a face makes work of its own kind. A callback gets the `owner` of its group as its task. */
export interface Face {
  group(name: string | undefined): Group
  counter(name: string | undefined, total: number, unit: string | undefined): Counted
}
