import type { Group } from '../work/group'
import type { Item } from '../work/item'

/** How a face makes work of its own kind. A callback gets the `owner` of its group as its task. */
export interface Face {
  group(name: string | undefined): Group
  item(name: string | undefined, total: number): Item
}
