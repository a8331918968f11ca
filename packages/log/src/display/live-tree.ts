import { Slot, type SlotOptions } from '@gaugekit/gauge/internal/rows'
import type { Watcher } from '../work/feed'
import type { TreeView } from './tree-view'

/** Keeps a view in its slot while there is work to show, and takes it out when the tree is idle. */
export class LiveTree implements Watcher {
  readonly #view: TreeView
  #slot: Slot
  #wasIdle = true

  constructor(view: TreeView, options: SlotOptions) {
    this.#view = view
    this.#slot = new Slot(view, options)
    view.onIdle = () => view.idle && this.#rest()
  }

  get mode(): Slot['mode'] {
    return this.#slot.mode
  }

  get idle(): boolean {
    return this.#view.idle
  }

  /** The view stays hidden until the next change. */
  relocate(options: SlotOptions): void {
    this.hide()
    this.#slot = new Slot(this.#view, options)
  }

  hide(): void {
    this.#slot.hide()
  }

  /** Gives a blocking loop that only logs its frames. */
  redraw(): void {
    if (this.#slot.visible) this.#slot.show()
  }

  progressed(): number {
    if (this.#slot.visible) return this.#slot.show()
    this.changed()
    return 0
  }

  changed(): void {
    if (this.#view.idle) {
      this.#rest()
      return
    }
    if (this.#wasIdle) this.#view.restart()
    this.#wasIdle = false
    this.#slot.show()
  }

  #rest(): void {
    this.#wasIdle = true
    this.#slot.hide('finished')
  }
}
