import type { Look } from '@gaugekit/gauge/internal/look'
import type { HeadStart, SlotOptions } from '@gaugekit/gauge/internal/rows'
import { LiveTree } from '../display/live/live-tree'
import { TreeView } from '../display/live/tree-view'
import { ReporterOutline } from '../display/outlines/reporter-outline'
import type { Labels } from '../display/words/labels'
import type { TaskWork } from '../tasks/life/task-work'

export interface LiveRows {
  tree: LiveTree
  outline: ReporterOutline
}

/** Puts a reporter's tasks on the screen. */
export function createLiveRows(
  root: TaskWork,
  labels: Labels,
  look: () => Look,
  options: SlotOptions,
  headStart: HeadStart | undefined,
): LiveRows {
  const outline = new ReporterOutline(root, labels)
  return { tree: new LiveTree(new TreeView(root, outline, look), options, headStart), outline }
}
