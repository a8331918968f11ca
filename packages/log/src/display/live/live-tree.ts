import type { Clock, EndGuard } from '@gaugekit/gauge/internal/process'
import { Slot, type SlotOptions } from '@gaugekit/gauge/internal/rows'
import type { Watcher } from '../../work/tree-events'
import type { Work } from '../../work/work'
import type { TreeView } from './tree-view'

const VISIBLE_PAUSE_MS = 25

/** Keeps a view in its slot while there is work to show, and takes it out when the tree is idle. */
export class LiveTree implements Watcher {
  readonly #view: TreeView
  readonly #createEndGuard: ((clock: Clock) => EndGuard) | undefined
  /** Lasts as long as there is work, in every mode. */
  #endGuard: EndGuard | undefined
  #slot: Slot
  #clock: Clock
  /** When the tree fell idle, or undefined while there is work. */
  #idleSince: number | undefined = -Infinity

  constructor(view: TreeView, options: SlotOptions, createEndGuard?: (clock: Clock) => EndGuard) {
    this.#view = view
    this.#createEndGuard = createEndGuard
    this.#slot = new Slot(view, options)
    this.#clock = options.clock
    view.onIdle = () => view.idle && this.#rest()
  }

  get mode(): Slot['mode'] {
    return this.#slot.mode
  }

  get relayed(): boolean {
    return this.#slot.relayed
  }

  get idle(): boolean {
    return this.#view.idle
  }

  /** The view stays hidden until the next change. */
  relocate(options: SlotOptions): void {
    this.hide()
    this.#slot = new Slot(this.#view, options)
    this.#clock = options.clock
  }

  hide(): void {
    this.#slot.hide()
  }

  /** Lets a blocking loop draw frames even if the loop only logs. */
  redraw(): void {
    if (this.#slot.visible) this.#slot.show()
  }

  drawNow(): void {
    this.#slot.drawNow()
  }

  progressed(): number {
    if (this.#slot.visible) return this.#show()
    this.changed()
    return 0
  }

  changed(work?: Work): void {
    if (!work?.insideTask && this.#view.idle) {
      this.#rest()
      return
    }
    if (this.#idleSince !== undefined) this.#view.restart()
    this.#idleSince = undefined
    this.#endGuard ??= this.#createEndGuard?.(this.#clock)
    this.#show()
  }

  hasRested(): boolean {
    return this.#idleSince === undefined || this.#clock.now() - this.#idleSince >= VISIBLE_PAUSE_MS
  }

  #show(): number {
    const unreported = this.#slot.show()
    if (unreported === 0) this.#endGuard?.update(this.#clock.now())
    return unreported
  }

  #rest(): void {
    this.#idleSince ??= this.#clock.now()
    this.#slot.hide('finished')
    this.#endGuard?.stop()
    this.#endGuard = undefined
  }
}
