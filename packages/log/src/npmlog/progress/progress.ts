import { canDrawBlocks, createLook, type Look } from '@gaugekit/gauge/internal/look'
import type { OutputStream } from '@gaugekit/gauge/internal/output'
import type { GaugeControls } from '@gaugekit/gauge/internal/owned-gauge'
import { Slot, type SlotOptions, slotOptionsFor } from '@gaugekit/gauge/internal/rows'
import { TreeView } from '../../display/tree-view'
import type { Watcher } from '../../work/feed'
import type { MessageObject } from '../contract/types'
import type { Core } from '../core'
import type { RecordObserver } from '../lines/pipeline'
import { WORK } from '../trackers/tracker-base'
import { LineGauge } from './line-gauge'

const NOWHERE: OutputStream = { write: () => true }

/** Connects a logger's trackers and records to the display in use: the one-line gauge, or the tree. */
export class Progress implements Watcher, RecordObserver {
  readonly gauge: LineGauge

  readonly #core: Core
  readonly #controls: GaugeControls
  readonly #tree: TreeView
  /** Where the tree shows. Undefined while the one-line gauge follows the trackers instead. */
  #treeSlot: Slot | undefined
  #look: Look | undefined
  #active = false
  #wasIdle = true

  constructor(core: Core) {
    this.#core = core
    this.#tree = new TreeView(
      core,
      () => this.#currentLook(),
      () => this.#tree.idle && this.#rest(),
    )
    this.gauge = new LineGauge(core, core.settings.stream ?? NOWHERE, () => this.#slotOptions())
    this.#controls = LineGauge.controlsOf(this.gauge)
    this.move()
  }

  setActive(active: boolean): void {
    if (active === this.#active) return
    this.#active = active
    this.#core.trackers.root[WORK].pace.watch(active ? this : undefined)
    this.#core.pipeline.observer = active ? this : undefined
    if (active) {
      this.gauge.recorded(this.#core.logger.record.at(-1))
      this.gauge.enable()
      this.#showTree()
    } else {
      this.gauge.disable()
      this.#treeSlot?.hide()
    }
  }

  move(): void {
    const options = this.#slotOptions()
    const place = new Slot(this.#tree, options)
    this.#treeSlot?.hide()
    // Plain lines are the tree's in either style: the one-line look is made of a bar and a log line.
    this.#treeSlot = this.#core.settings.progress === 'tree' || place.mode === 'plain' ? place : undefined
    if (this.#treeSlot) this.gauge.hide()
    this.gauge.setWriteTo(options.stream)
    this.restyle()
    this.#showTree()
  }

  restyle(): void {
    const { color, forcedUnicode } = this.#core.settings
    this.#look = undefined
    this.gauge.setTheme({ hasColor: color, hasUnicode: forcedUnicode })
  }

  show(name?: string | null, completed?: number | null): void {
    if (this.#treeSlot && !(name && this.#tree.idle)) this.#showTree()
    else this.gauge.showLatest(name, completed)
  }

  clear(): void {
    this.gauge.hide()
    this.#treeSlot?.hide()
  }

  moved(): number {
    if (!this.#treeSlot) return this.#controls.wake()
    if (this.#treeSlot.visible) return this.#treeSlot.show()
    this.#showTree()
    return 0
  }

  changed(): void {
    if (this.#treeSlot) this.#showTree()
    else this.#controls.wake()
  }

  recorded(record: MessageObject): void {
    this.gauge.recorded(record)
  }

  emitted(record: MessageObject, shown: boolean): void {
    if (this.#treeSlot) {
      if (this.#treeSlot.visible) this.#treeSlot.show()
      return
    }
    this.gauge.pulse(record.prefix)
    if (shown) this.gauge.showLatest()
  }

  #showTree(): void {
    if (!this.#active || !this.#treeSlot) return
    if (this.#tree.idle) {
      this.#rest()
      return
    }
    if (this.#wasIdle) this.#tree.restart()
    this.#wasIdle = false
    this.#treeSlot.show()
  }

  #rest(): void {
    this.#wasIdle = true
    this.#treeSlot?.hide('finished')
  }

  #currentLook(): Look {
    const { color, forcedUnicode, env, stream } = this.#core.settings
    this.#look ??= createLook(color, forcedUnicode ?? canDrawBlocks(stream ?? NOWHERE, env))
    return this.#look
  }

  #slotOptions(): SlotOptions {
    const { settings, printer } = this.#core
    const stream = settings.stream ?? NOWHERE
    const configured = settings.progress !== undefined
    return {
      ...slotOptionsFor(stream, stream, { env: settings.env, clock: settings.clock, taskbar: configured }),
      plain: settings.format === 'json' ? 'always' : configured,
      forced: false,
      printPlain: (summary) => printer.printProgress(summary),
    }
  }
}
