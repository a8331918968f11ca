import type { Look } from '@gaugekit/gauge/internal/look'
import { type SlotOptions, Standby } from '@gaugekit/gauge/internal/rows'
import type { Labels } from '../display/words/labels'
import { isRoot, listedParentOf, SHOWS_AFTER, showsAtOnce } from '../tasks/life/listing'
import type { TaskWork } from '../tasks/life/task-work'
import type { Watcher } from '../work/feed'
import type { Work } from '../work/work'
import type { LiveRows } from './live-rows'

/** Watches a reporter's tasks until the first is due for a row, and only then loads the rows and the screen. */
export class LateRows implements Watcher {
  readonly #root: TaskWork
  readonly #labels: Labels
  readonly #look: () => Look
  #options: SlotOptions
  #standby: Standby | undefined
  #live: LiveRows | undefined

  constructor(root: TaskWork, labels: Labels, look: () => Look, options: SlotOptions) {
    this.#root = root
    this.#labels = labels
    this.#look = look
    this.#options = options
    this.#standByOrLoad()
  }

  get mode(): Standby['mode'] {
    return ((this.#live?.tree ?? this.#standby) as Standby).mode
  }

  /** Gives false where there are no rows to put it under. */
  showNotice(text: string): boolean {
    this.#standby?.show(true)
    if (this.mode !== 'live' || !this.#live) return false
    this.#live.outline.notice = text
    return true
  }

  relocate(options: SlotOptions): void {
    this.#options = options
    this.#standby?.hide()
    if (this.#live) this.#live.tree.relocate(options)
    else this.#standByOrLoad()
    this.#root.feed.changed(this.#root)
  }

  progressed(): number {
    return this.#standby?.show() ?? 0
  }

  changed(work: Work): void {
    if (!work.insideTask && this.#root.isIdle) this.#standby?.hide()
    else this.#standby?.show(isDue(work as TaskWork))
  }

  #standByOrLoad(): void {
    this.#standby = Standby.suits(this.#options)
      ? new Standby(this.#options, SHOWS_AFTER, this.#load)
      : undefined
    if (this.#standby) this.#root.feed.watch(this)
    else this.#load()
  }

  readonly #load = (): void => {
    const { createLiveRows } = require('./live-rows') as typeof import('./live-rows')
    const headStart = this.#standby?.handOver()
    this.#live = createLiveRows(this.#root, this.#labels, this.#look, this.#options, headStart)
    this.#standby = undefined
    this.#root.feed.watch(this.#live.tree)
    // A frame can change the tree, so the first may come only now that the rows are its watcher.
    if (headStart) this.#live.tree.changed()
  }
}

/** Whether the task has a row at the top of the screen without waiting. A loop that is never read has none. */
function isDue(task: TaskWork): boolean {
  if (task.outcome || isRoot(task) || !isRoot(listedParentOf(task))) return false
  return task.showAtOnce || showsAtOnce(task) || (task.state === 'waiting' && task.kind.role !== 'track')
}
